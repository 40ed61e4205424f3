import { SaxesParser } from 'saxes';
import { importLimits } from '../limits';
import { Unreadable } from '../unreadable';

export type Attributes = Readonly<Record<string, string>>;

export interface XmlHandler {
  open?(path: readonly string[], attributes: Attributes): void;
  /** `path` ends with the element that closes; `text` is what it holds after its last child. */
  close(path: readonly string[], text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1).toLowerCase();

export function refuseEntities(xml: string): void {
  if (/<!DOCTYPE/i.test(xml) && /<!ENTITY/i.test(xml)) {
    throw new Unreadable(
      'It defines XML entities, which can expand without limit and are refused.'
    );
  }
}

/** The name of the root element. */
export function rootOf(xml: string): string {
  const prolog = xml.slice(0, 20_000).replace(/<!--.*?(-->|$)/gs, '');
  return localName(/<([a-z][\w:.-]*)/i.exec(prolog)?.[1] ?? '');
}

/** Players write control characters from tags, and people a bare "&". XML allows neither. */
function tolerated(xml: string): string {
  return xml
    .trim()
    .replace(/(?![\t\n])[^ -\ufffd]|&#(?:[0-8]|1[124-9]|2\d|3[01]);/g, '')
    .replace(/<!\[CDATA\[.*?(?:\]\]>|$)|&(?!#\d+;|#x[\da-fA-F]+;|[a-z]+;)/gs, (part) =>
      part === '&' ? '&amp;' : part
    );
}

/** Walks a document without building it in memory. Elements come without prefix, in lower case. */
export function walkXml(xml: string, handler: XmlHandler): void {
  const parser = new SaxesParser();
  const path: string[] = [];
  let text = '';
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^[\d:]+ /, '');
    throw new Unreadable(`Its XML is damaged or cut short at line ${parser.line}: ${cause}`);
  });
  parser.on('text', (part) => (text += part));
  parser.on('cdata', (part) => (text += part));
  parser.on('opentag', ({ name, attributes }) => {
    if (path.push(localName(name)) > importLimits.xmlDepth) {
      throw new Unreadable(`Its XML is nested more than ${importLimits.xmlDepth} deep.`);
    }
    text = '';
    handler.open?.(path, attributes);
  });
  parser.on('closetag', () => {
    handler.close(path, text);
    path.pop();
    text = '';
  });
  parser.write(tolerated(xml)).close();
}
