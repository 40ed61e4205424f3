import type { Source } from '../findings';
import { requireFewRows } from '../unreadable';
import type { Columns } from './columns';
import type { Grid, Row } from './grid';

const isBlank = (cell: string): boolean => !cell.trim();

function isTotal(cells: readonly string[]): boolean {
  const [first = '', ...rest] = cells.filter((cell) => !isBlank(cell));
  const numbers = rest.length > 0 && rest.every((cell) => !/\p{L}{3}/u.test(cell));
  return numbers && /^((grand )?totals?|sum|summe|gesamt):?$/i.test(first.trim());
}

/** "# 12 rows" on a line of its own, or the dashes under a heading. */
const isRemark = (cells: readonly string[]): boolean =>
  cells.length === 1
    ? !!cells[0]?.startsWith('# ')
    : cells.every((cell) => /^ *:?(-{3,}|={3,}):? *$/.test(cell));

/** The rows below the header that describe something. */
export function dataRows(source: Source, grid: Grid, headerRow: number): Row[] {
  const header = grid.rows[headerRow - 1] ?? [];
  const rows = grid.rows
    .map((cells, index) => ({ number: index + 1, cells }))
    .filter(({ number, cells }) => number > headerRow && !cells.every(isBlank));
  requireFewRows(rows.length);
  return rows.filter(({ number, cells }, index) => {
    const where = `row ${number}`;
    if (header.length > 1 && header.every((heading, column) => heading === cells[column])) {
      return source.skip(where, 'It repeats the column names.');
    }
    if (header.length > 1 && isRemark(cells))
      return source.skip(where, 'It is a comment or a rule.');
    if (index === rows.length - 1 && isTotal(cells)) return source.skip(where, 'It is a total.');
    if (headerRow && !cells.slice(header.length).every(isBlank)) {
      source.warn(where, 'It has more cells than there are columns. Look for a missing quote.');
    }
    return true;
  });
}

/** An owner merged across three rows is the owner in each. A merged name is still one record. */
export function unmerged(rows: readonly Row[], { merged }: Grid, columns: Columns): readonly Row[] {
  if (!merged?.length) return rows;
  const filled = new Map(rows.map(({ number, cells }) => [number, [...cells]]));
  const last = rows.at(-1)?.number ?? 0;
  // Merges cannot overlap in a sound workbook. In any other, no row is gone over twice.
  const reached = new Map<number, number>();
  for (const { column, top, bottom } of [...merged].sort((a, b) => a.top - b.top)) {
    const value = filled.get(top)?.[column];
    if (!value || columns[column]?.key === 'name' || top <= (reached.get(column) ?? 0)) continue;
    reached.set(column, bottom);
    for (let row = top + 1; row <= Math.min(bottom, last); row++) {
      const cells = filled.get(row);
      if (cells) cells[column] ||= value;
    }
  }
  return Array.from(filled, ([number, cells]) => ({ number, cells }));
}
