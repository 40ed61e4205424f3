// The syntax of vCard 2.1, 3 and 4. ical.js throws on 2.1, which Android and Outlook write.
import { decodeAs, encodingNamed } from '../../text/encodings';
import { requireFewRows } from '../../unreadable';

export interface Property {
  /** In upper case. */
  readonly name: string;
  /** Apple and Google tie a label to a value by giving both a group, such as `item1`. */
  readonly group: string;
  /** In lower case, with `pref` where version 3 marks the preferred value. */
  readonly types: readonly string[];
  /** By their names in upper case. */
  readonly parameters: ReadonlyMap<string, string>;
  /** Decoded, but with its backslash escapes, which tell a separator from a semicolon. */
  readonly value: string;
}

export interface Card {
  readonly properties: Property[];
  /** Lines that are not properties. */
  readonly strays: string[];
  /** Version 2.1, which escapes only semicolons, and keeps the space of a folded line. */
  isOld: boolean;
  /** Why it cannot be trusted to be one whole contact. */
  damage?: string;
}

const START = /^(?:([\w-]+)\.)?([\w-]+)(?=[;:])/;
const EDGE = /^\ufeff?\s*(BEGIN|END) *: *VCARD\s*$/i;
const ENCODING = /^(quoted-printable|base64|[78]bit)$/i;

/** The first colon outside quotes. */
function colonIn(line: string): number {
  let isQuoted = false;
  for (let at = 0; at < line.length; at++) {
    if (line[at] === '"') isQuoted = !isQuoted;
    else if (line[at] === ':' && !isQuoted) return at;
  }
  return line.indexOf(':');
}

function fromQuotedPrintable(value: string, charset = ''): string {
  const parts = value.split(/=([\da-f]{2})/i);
  // In Shift JIS a plain letter can be half of a character, so the value is decoded whole.
  const bytes = Uint8Array.from(
    parts.flatMap((part, index) =>
      index % 2 ? parseInt(part, 16) : [...new TextEncoder().encode(part)]
    )
  );
  const text = decodeAs(bytes, encodingNamed(charset) ?? 'utf-8');
  return text.includes('\ufffd') && !charset ? decodeAs(bytes, 'windows-1252') : text;
}

function propertyOf(line: string): Property | undefined {
  const [start, group = '', name = ''] = START.exec(line) ?? [];
  const colon = colonIn(line);
  if (!start || colon < 0) return undefined;
  const parameters = new Map<string, string>();
  const types: string[] = [];
  for (const part of line.slice(start.length, colon).match(/(?:"[^"]*"|[^;])+/g) ?? []) {
    const equals = part.indexOf('=');
    const value = part.slice(equals + 1).replaceAll('"', '');
    // Version 2.1 may leave out a parameter's name.
    const unnamed = ENCODING.test(value) ? 'ENCODING' : 'TYPE';
    const key = equals < 0 ? unnamed : part.slice(0, equals).trim().toUpperCase();
    if (key === 'TYPE') types.push(...value.toLowerCase().split(',', 20));
    else parameters.set(key, value);
  }
  const written = line.slice(colon + 1);
  const value = /^quoted-printable$/i.test(parameters.get('ENCODING') ?? '')
    ? fromQuotedPrintable(written, parameters.get('CHARSET'))
    : written;
  return { name: name.toUpperCase(), group: group.toLowerCase(), types, parameters, value };
}

/** The whole of the line that starts at `from`, and the index of the line after it. */
function unfolded(lines: readonly string[], from: number, isOld: boolean): [string, number] {
  let last = lines[from] ?? '';
  const head = last.slice(0, Math.max(0, last.indexOf(':')));
  const [isQuoted, isBase64] = [/quoted-printable/i.test(head), /base64/i.test(head)];
  const parts: string[] = [];
  let at = from + 1;
  for (; at < lines.length; at++) {
    const next = lines[at] ?? '';
    const isSoftBreak = isQuoted && last.endsWith('=');
    if (isSoftBreak) last = last.slice(0, -1);
    const isFolded = /^[ \t]/.test(next);
    const continues = isSoftBreak || isFolded || (isBase64 && /^[\w+/=]+$/.test(next));
    if (!continues || EDGE.test(next)) break;
    parts.push(last);
    last = isFolded && !isSoftBreak && !isOld ? next.slice(1) : next;
  }
  return [parts.join('') + last, at];
}

/** The cards in order. Text between them, such as a mail's signature, is no card. */
export function cardsOf(text: string): Card[] {
  const lines = text.split('\n');
  const cards: Card[] = [];
  const blank = (damage: string): Card => ({ properties: [], strays: [], isOld: false, damage });
  const unopened = (): Card => blank('It is damaged: its BEGIN:VCARD line is missing.');
  let card = unopened();
  let depth = 0;
  for (let at = 0; at < lines.length;) {
    const edge = EDGE.exec(lines[at] ?? '')?.[1]?.toUpperCase();
    const [line, next] = edge ? ['', at + 1] : unfolded(lines, at, card.isOld);
    at = next;
    const last = card.properties.at(-1);
    // In version 2.1, an assistant is a card inside the card.
    if (edge === 'BEGIN' && depth === 1 && last?.name === 'AGENT' && !last.value) {
      card.properties.push({ ...last, value: 'VCARD' });
      depth = 2;
    } else if (edge === 'BEGIN') {
      card = blank('It is damaged or cut short: its END:VCARD line is missing.');
      requireFewRows(cards.push(card));
      depth = 1;
    } else if (edge && depth > 1) depth = 1;
    else if (edge) {
      if (depth) card.damage = undefined;
      else if (card.properties.length) cards.push(card);
      [card, depth] = [unopened(), 0];
    } else if (depth < 2 && line.trim()) {
      const property = propertyOf(line.trimStart());
      if (property?.name === 'VERSION') card.isOld = property.value.trim() === '2.1';
      else if (property) card.properties.push(property);
      // Some programs write the line breaks of a note as they are.
      else if (last?.name === 'NOTE') {
        card.properties.splice(-1, 1, { ...last, value: `${last.value}\n${line}` });
      } else card.strays.push(line);
    }
  }
  return cards;
}
