import type { Source } from '../findings';
import { quoted, requireFewRows } from '../unreadable';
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

/** What stands under the headings of measurements: "[kg]", "(cm)", or a dash for no unit. */
const isOfUnits = (cells: readonly string[]): boolean =>
  cells.every((cell) => /^(-|\[\D{1,12}\]|\(\D{1,12}\))?$/.test(cell.trim()));

function noteRowsAbove(source: Source, grid: Grid, headerRow: number): void {
  const above = grid.rows.slice(0, Math.max(0, headerRow - 1));
  const text = above.flatMap((cells) => cells.filter((cell) => !isBlank(cell))).join(' ');
  if (text) source.warn('', `What stands above the column names is left out: ${quoted(text)}.`);
}

/** The rows below the header that describe something. */
export function dataRows(source: Source, grid: Grid, headerRow: number): Row[] {
  const header = grid.rows[headerRow - 1] ?? [];
  const placeOf = (index: number): string =>
    grid.recordWord ? `${grid.recordWord} ${index}` : `row ${index + 1}`;
  const rows = grid.rows
    .map((cells, index) => ({ number: index + 1, place: placeOf(index), cells }))
    .filter(({ number, cells }) => number > headerRow && !cells.every(isBlank));
  requireFewRows(rows.length);
  if (grid.recordWord) return rows;
  noteRowsAbove(source, grid, headerRow);
  return rows.filter(({ place: where, cells }, index) => {
    if (header.length > 1 && header.every((heading, column) => heading === cells[column])) {
      return source.skip(where, 'It repeats the column names.');
    }
    if (header.length > 1 && isRemark(cells))
      return source.skip(where, 'It is a comment or a rule.');
    if (!index && headerRow && header.length > 1 && isOfUnits(cells))
      return source.skip(where, 'It gives units, and no values.');
    if (index === rows.length - 1 && isTotal(cells)) return source.skip(where, 'It is a total.');
    const surplus = headerRow ? cells.slice(header.length).filter((cell) => !isBlank(cell)) : [];
    if (surplus.length) {
      source.warn(
        where,
        `It has more cells than there are columns, and ${quoted(surplus.join(', '))} is left out. Look for a missing quote.`
      );
    }
    return true;
  });
}

/**
 * An owner merged across three rows is the owner in each. A merged name is still one record.
 * @param names is the index of the column with the names.
 */
export function unmerged(rows: readonly Row[], { merged }: Grid, names: number): readonly Row[] {
  if (!merged?.length) return rows;
  const filled = new Map(rows.map((row) => [row.number, { ...row, cells: [...row.cells] }]));
  const last = rows.at(-1)?.number ?? 0;
  // Merges cannot overlap in a sound workbook. In any other, no row is gone over twice.
  const reached = new Map<number, number>();
  for (const { column, top, bottom } of [...merged].sort((a, b) => a.top - b.top)) {
    const value = filled.get(top)?.cells[column];
    if (!value || top <= (reached.get(column) ?? 0)) continue;
    reached.set(column, bottom);
    for (let number = top + 1; number <= Math.min(bottom, last); number++) {
      const row = filled.get(number);
      if (row && column === names) row.sharesName = true;
      else if (row) row.cells[column] ||= value;
    }
  }
  return [...filled.values()];
}
