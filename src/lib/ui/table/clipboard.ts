// Ranges as spreadsheets put them on the clipboard: tabs between cells, and a line for each row.
import { guarded, unguarded } from '$lib/transfer/table/spreadsheet-text';

export interface CopiedCell {
  readonly text: string;
  /** It is to stay text, though it may look like a number, a date or a formula. */
  readonly isText: boolean;
}

const textOf = ({ text, isText }: CopiedCell): string => (isText ? guarded(text) : text);

export function asPlainText(rows: readonly (readonly CopiedCell[])[]): string {
  const quoted = (text: string): string =>
    /[\t\r\n]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  const lines = rows.map((row) => row.map((cell) => quoted(textOf(cell))).join('\t'));
  // An empty last line counts only if it is ended.
  return lines.join('\n') + (lines.at(-1) === '' ? '\n' : '');
}

/** Spreadsheets prefer this form, in which a cell can be formatted as text. */
export function asHtml(rows: readonly (readonly CopiedCell[])[]): string {
  const html = (cell: CopiedCell): string => {
    const text = textOf(cell)
      .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
      .replace(/\r?\n/g, '<br style="mso-data-placement:same-cell">');
    return `<td${cell.isText ? ` style="mso-number-format:'\\@'"` : ''}>${text}</td>`;
  };
  return `<table>${rows.map((row) => `<tr>${row.map(html).join('')}</tr>`).join('')}</table>`;
}

/**
 * Excel and Google Sheets quote only a cell with a tab or a line break in it. So the quotation
 * marks of "Heroes" belong to it, which a reader of CSV would get wrong.
 */
export function readRange(pasted: string): string[][] {
  const text = pasted.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const quotedCell = /"([^"]*(?:""[^"]*)*)"(?=[\t\n]|$)/y;
  const plainCell = /[^\t\n]*/y;
  const rows: string[][] = [[]];
  for (let at = 0; at <= text.length; at++) {
    quotedCell.lastIndex = plainCell.lastIndex = at;
    const [whole = '', inner = ''] = quotedCell.exec(text) ?? [];
    const isQuoted = /["\t\n]/.test(inner);
    const cell = isQuoted ? whole : (plainCell.exec(text)?.[0] ?? '');
    rows.at(-1)?.push(unguarded(isQuoted ? inner.replaceAll('""', '"') : cell));
    at += cell.length;
    if (text[at] === '\n') rows.push([]);
  }
  return rows;
}
