import { nameKey } from '$lib/model/text';
import type { Contents } from '../contents';
import type { Source } from '../findings';
import { importLimits } from '../limits';
import { inEnglish } from '../music/dialects';
import type { TableOptions } from '../options';
import { cleanLine } from '../text/clean';
import { Unreadable } from '../unreadable';
import { Column } from './column';
import { dataRows } from './data-rows';
import type { Grid, Row } from './grid';
import { findHeader } from './header';
import { unguarded } from './spreadsheet-text';

/** Headings and rows. It has no items, since what they mean depends on the tables beside it. */
export interface RawTable extends Contents {
  readonly source: Source;
  readonly grid: Grid;
  readonly options: TableOptions;
  readonly headerRow: number;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
}

export const isRawTable = (contents: Contents): contents is RawTable => 'grid' in contents;

/** Finds a grid's headings and rows. `interpretTables` takes it from there. */
export function readTable(source: Source, grid: Grid): RawTable {
  const options: TableOptions = { ...source.options, ...source.options.tables?.[source.place('')] };
  const headerRow = grid.recordWord
    ? 1
    : (options.headerRow ?? findHeader(source.schema, grid.rows).index + 1);
  const rows = dataRows(source, grid, headerRow);
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const header = grid.rows[headerRow - 1] ?? Array.from({ length: width }, () => '');
  if (header.length > importLimits.columns) {
    throw new Unreadable(`It has more than ${importLimits.columns.toLocaleString('en')} columns.`);
  }
  const written = header.map((cell) => cleanLine(unguarded(cell.trim())));
  const keys = written.map(nameKey);
  const columns = inEnglish(written, rows).map((heading, index) => {
    const twins = keys.slice(0, index).filter((key) => key === keys[index]);
    return new Column(index, written[index] ?? '', heading, rows, twins.length);
  });
  return { format: grid.format, items: [], source, grid, options, headerRow, columns, rows };
}
