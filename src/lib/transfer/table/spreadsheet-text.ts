// How text survives a spreadsheet. The CSV writer and the table reader are the two halves.

/** A formula, or digits that would lose a leading zero or their tail as a number. */
const AT_RISK = /^'*(?:\s*[=+\-@＝＋－＠]|[\t\r]|0\d+$|\d{12,}$)/;

export const guarded = (text: string): string => (AT_RISK.test(text) ? `'${text}` : text);

/** The inverse of `guarded`. It also undoes ="0123", which other exports use to the same end. */
export function unguarded(cell: string): string {
  if (cell.startsWith("'") && AT_RISK.test(cell)) return cell.slice(1);
  return cell.startsWith('=') ? cell.replace(/^="([^"]*)"$/, '$1') : cell;
}

/** Several names in one cell. A lone name with a comma ends in a semicolon, to stay whole. */
export function joinList(names: readonly string[]): string {
  const joined = names.map((name) => name.replace(/[\\;]/g, '\\$&')).join('; ');
  return names.length === 1 && /[,;\\]/.test(joined) ? `${joined};` : joined;
}

/** Splits at semicolons and line breaks or, if there are none, at commas. */
export function splitList(cell: string): string[] {
  const parts = /[;\n]/.test(cell) ? cell.match(/(?:\\[\\;]|[^;\n])+/g) : cell.split(',');
  return (parts ?? []).map((part) => part.replace(/\\([\\;])/g, '$1'));
}
