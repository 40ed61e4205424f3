import type { Source } from '../findings';
import { quoted, Unreadable } from '../unreadable';
import { cleanFile } from './clean';
import { likelyCodePages } from './code-page';
import { decodeAs, encodingNamed, ENCODINGS } from './encodings';

const startsWith = (bytes: Uint8Array, ...start: number[]): boolean =>
  start.every((byte, index) => bytes[index] === byte);

/** UTF-16 shows by its mark or, without one, by the zero half of each ASCII character. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    throw new Unreadable('It is saved as UTF-32. Save it as UTF-8 and try again.');
  }
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  const head = bytes.subarray(0, 1_000);
  const zeros = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < head.length / 6 || Math.min(even, odd) > head.length / 50) return;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function requireText(head: string): void {
  if (head.startsWith('%PDF')) throw new Unreadable('It is a PDF, which cannot be imported.');
  const controls = head.match(/(?![\t\n\r])[^ -\uffff]/g)?.length ?? 0;
  if (controls > 2 + head.length / 50) {
    throw new Unreadable('It is not a text file, a playlist or a workbook.');
  }
}

/** UTF-8 that another program added a few Windows-1252 letters to, with those put right. */
function repairedUtf8(bytes: Uint8Array, lossy: string): string | undefined {
  const broken = lossy.match(/\ufffd/g)?.length ?? 0;
  const sound = lossy.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0;
  // Double-byte code pages yield a valid sequence now and then, but not beside ASCII letters.
  const stray = lossy.match(/[a-z]\ufffd|\ufffd[a-z]/gi)?.length ?? 0;
  const marked = startsWith(bytes, 0xef, 0xbb, 0xbf);
  if (!marked && sound < 4 * broken && (!sound || stray < broken)) return undefined;

  const parts: string[] = [];
  let start = 0;
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at] ?? 0;
    const length = lead < 0x80 ? 1 : lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    let valid = length > 0 && lead < 0xf5;
    for (let next = 1; valid && next < length; next++) valid = (bytes[at + next] ?? 0) >> 6 === 2;
    if (!valid) {
      parts.push(decodeAs(bytes.subarray(start, at), 'utf-8'));
      parts.push(decodeAs(bytes.subarray(at, at + 1), 'windows-1252'));
      start = at + 1;
    }
    at += valid ? length : 1;
  }
  return parts.join('') + decodeAs(bytes.subarray(start), 'utf-8');
}

function guessedCodePage(source: Source, bytes: Uint8Array): string {
  const guesses = likelyCodePages(bytes).slice(0, 4);
  const assumed = guesses[0]?.encoding ?? 'windows-1252';
  source.ask({
    option: 'encoding',
    text: `${source.place('')} is not Unicode and does not name its encoding. Which spelling is right?`,
    choices: guesses.map(({ encoding, example }) => ({
      value: encoding,
      label: `${quoted(example)}, ${ENCODINGS[encoding]}`
    })),
    assumed
  });
  return assumed;
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decoded(source: Source, bytes: Uint8Array): [text: string, encoding: string] {
  const as = (encoding: string): [string, string] => [decodeAs(bytes, encoding), encoding];
  const { encoding: label } = source.options;
  const chosen = label ? encodingNamed(label) : utf16Of(bytes);
  if (label && !chosen) throw new Unreadable(`There is no encoding called ${quoted(label)}.`);
  const head = decodeAs(bytes.subarray(0, 2_000), chosen ?? 'utf-8');
  requireText(head);

  // An answer about one file's code page must not garble the Unicode files that came with it.
  const unicode = source.prefix || !chosen ? utf16Of(bytes) : undefined;
  if (unicode) return as(unicode);
  const exact = source.prefix || !chosen ? strictUtf8(bytes) : undefined;
  if (exact !== undefined) return [exact, 'utf-8'];
  if (chosen) return as(chosen);

  const declaration = /^\s*<\?xml[^>]*encoding=["']([\w-]+)|^#EXTENC: *([\w-]+)/im.exec(head);
  const ofCard = /^BEGIN:VCARD[^]*?;CHARSET=([\w-]+)/i.exec(head)?.[1];
  const declared = encodingNamed(declaration?.[1] ?? declaration?.[2] ?? ofCard ?? '');
  if (declared && !declared.startsWith('utf')) return as(declared);

  const repaired = repairedUtf8(bytes, decodeAs(bytes, 'utf-8'));
  if (repaired === undefined) return as(guessedCodePage(source, bytes));
  source.warn('', 'It mixes two encodings. The bytes that are not UTF-8 are read as Windows-1252.');
  return [repaired, 'utf-8'];
}

/** The one place where bytes become text. */
export function decode(source: Source, bytes: Uint8Array): string {
  const [text, encoding] = decoded(source, bytes);
  const { used } = source.findings;
  if (!used.encoding || encoding !== 'utf-8') used.encoding = encoding;
  if (source.options.encoding && text.includes('\ufffd')) {
    source.warn('', `Some of it is not valid in the encoding ${encoding}, and shows as \ufffd.`);
  }
  return cleanFile(text);
}
