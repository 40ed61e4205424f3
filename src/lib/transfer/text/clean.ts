const PLAIN = /^[ -~]*$/;

/** With U+FFFD for each half of a character, such as a cut leaves. Firefox 114 has no method for it. */
export const wellFormed = (text: string): string => text.replace(/\p{Surrogate}/gu, '\ufffd');

/** Text as it is stored: composed, trimmed, and free of control characters and colour codes. */
export function cleanText(text: string): string {
  if (PLAIN.test(text)) return text.trim();
  return wellFormed(text)
    .replace(/\r\n?/g, '\n')
    .replace(/(?![\n\t])\p{Cc}(\[[\d;]+m)?|[\ufeff\u200b]/gu, '')
    .replace(/[\u00a0\u202f]/g, ' ')
    .normalize('NFC')
    .trim();
}

/** The same, for a field of one line. */
export function cleanLine(text: string): string {
  if (PLAIN.test(text)) return text.trim();
  return cleanText(text)
    .split(/[\n\t]/)
    .map((part) => part.trim())
    .filter(Boolean)
    .join(' ');
}

/** A file's name as it is stored. A long one keeps its ending. */
export function fileName(name: string): string {
  const line = cleanLine(name);
  return (
    wellFormed(line.length > 255 ? `${line.slice(0, 240)}…${line.slice(-14)}` : line) || 'File'
  );
}

/** A file's text with one kind of line end, and without the code fence of a chat or a README. */
export function cleanFile(text: string): string {
  const body = text.replace(/^\ufeff+/, '').replace(/\r\r?\n|\r/g, '\n');
  const trimmed = body.trim();
  const fenced = /^```\w*\n/.test(trimmed) && trimmed.endsWith('\n```');
  return fenced ? trimmed.slice(trimmed.indexOf('\n') + 1, -3) : body;
}
