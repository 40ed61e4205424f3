// How many cells a few bytes of XML would become, worked out before any is made.

/** 1 for A, 27 for AA. */
const columnNumber = (letters: string): number =>
  [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);

/** Rows times columns of an xlsx sheet, up to its last cell that has more than a format. */
export function sheetArea(xml: string): number {
  let [rows, columns] = [0, 0];
  for (const [tag] of xml.matchAll(/<(?:\w+:)?c\s[^<>]*>/g)) {
    if (tag.endsWith('/>')) continue;
    const [, letters = '', row = 0] = /\sr=["']([A-Z]+)(\d+)/.exec(tag) ?? [];
    [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, columnNumber(letters))];
  }
  return rows * columns;
}

const repeatsOf = (tag: string): number =>
  Math.max(1, Number(/-repeated\s*=\s*["']([^"']*)/.exec(tag)?.[1]) || 1);

/**
 * The same for all sheets of an OpenDocument file, where a row or cell says how often it repeats.
 * LibreOffice ends a sheet with a million empty rows, which cost nothing.
 */
export function openDocumentCells(xml: string): number {
  let [earlierSheets, rows, columns, row, column] = [0, 0, 0, 0, 0];
  const tags = /<(?:\w+:)?(table|table-row|(?:covered-)?table-cell)(?:\s[^<>]*|\/)?>/g;
  for (const [tag, name] of xml.matchAll(tags)) {
    if (name === 'table') {
      earlierSheets += rows * columns;
      [rows, columns, row] = [0, 0, 0];
    } else if (name === 'table-row') {
      [row, column] = [row + repeatsOf(tag), 0];
    } else {
      column += repeatsOf(tag);
      if (!tag.endsWith('/>')) [rows, columns] = [Math.max(row, 1), Math.max(columns, column)];
    }
  }
  return earlierSheets + rows * columns;
}
