// Text that is too long for a cell goes on in the next column. Export cuts it, and import joins it.

/** Excel's limit is 32,767. One less leaves room to keep the halves of a character together. */
const LONGEST = 32_766;

const continued = (heading: unknown): string => `${String(heading)} (continued)`;

function piecesOf<C>(cell: C | string): (C | string)[] {
  if (typeof cell !== 'string' || cell.length <= LONGEST + 1) return [cell];
  const end = (cell.codePointAt(LONGEST - 1) ?? 0) > 0xffff ? LONGEST + 1 : LONGEST;
  return [cell.slice(0, end), ...piecesOf<C>(cell.slice(end))];
}

/** The first row has the column names. */
export function withLongCellsCut<C>(table: (C | string)[][]): (C | string)[][] {
  const [headings = [], ...rows] = table;
  const spans = headings.map((_, column) =>
    rows.reduce((most, row) => Math.max(most, piecesOf(row[column]).length), 1)
  );
  if (spans.every((span) => span === 1)) return table;
  return table.map((row) =>
    row.flatMap((cell, column) => {
      const pieces = piecesOf(cell);
      const filler = row === headings ? continued(cell) : '';
      return Array.from({ length: spans[column] ?? 1 }, (_, index) => pieces[index] ?? filler);
    })
  );
}

/** The inverse of `withLongCellsCut`. Someone's own column of that name, after short cells, stays. */
export function withLongCellsJoined(table: string[][]): string[][] {
  const [headings = []] = table;
  let start = 0;
  const goesOn = headings.map((heading, column) => {
    const follows = (row: string[]): boolean => (row[column - 1]?.length ?? 0) >= LONGEST;
    if (heading === continued(headings[start]) && table.some(follows)) return true;
    start = column;
    return false;
  });
  if (!goesOn.includes(true)) return table;
  return table.map((row) => {
    const cells: string[] = [];
    row.forEach((cell, column) => {
      if (!goesOn[column]) cells.push(cell);
      else if (row !== headings) cells[cells.length - 1] += cell;
    });
    return cells;
  });
}
