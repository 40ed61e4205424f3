// Settles, for a whole table, what no single cell can: 01/02/2024 and 1,234.
import { formatDay } from '$lib/model/calendar';
import type { DecimalMark } from '$lib/model/numerals';
import type { Source } from '../findings';
import type { DateOrder } from '../options';
import { quoted } from '../unreadable';
import type { Columns } from './columns';
import { orderEvidence, parseDay } from './dates';
import type { Grid, Row } from './grid';
import { readingsOf } from './numbers';
import type { Target } from './targets';

/** The order and the mark are each absent while a question about them is open. */
export interface Conventions {
  readonly dates?: DateOrder;
  readonly decimal?: DecimalMark;
  readonly date1904?: boolean;
}

interface Cell {
  readonly text: string;
  readonly row: number;
}

function cellsOf(rows: readonly Row[], columns: Columns, test: (of: Target) => boolean): Cell[] {
  return columns.flatMap((target, index) =>
    target && test(target)
      ? rows.map(({ number, cells }) => ({ text: cells[index]?.trim() ?? '', row: number }))
      : []
  );
}

function dateOrder(source: Source, cells: readonly Cell[]): DateOrder | undefined {
  const evidence = orderEvidence(cells.map(({ text }) => text));
  const order = source.options.dates ?? evidence.order;
  if (evidence.matters && order) source.findings.used.dates = order;
  const open = cells[evidence.open];
  if (order || !open) return order;
  const choice = (value: DateOrder, label: string): { value: string; label: string } => ({
    value,
    label: `${label}: ${formatDay(parseDay(open.text, value) ?? '', 'en-GB')}`
  });
  source.ask({
    option: 'dates',
    text: `Does the day or the month come first in the date ${quoted(open.text)} (${source.place(`row ${open.row}`)})? The other dates do not settle it.`,
    choices: [choice('day-first', 'Day first'), choice('month-first', 'Month first')]
  });
}

function decimalMark(source: Source, cells: readonly Cell[], grid: Grid): DecimalMark | undefined {
  const proven = new Set<DecimalMark>();
  let open: Cell | undefined;
  for (const cell of cells) {
    const { point, comma } = readingsOf(cell.text);
    if (point?.value === comma?.value) continue;
    if (!point || !comma) proven.add(point ? 'point' : 'comma');
    else if (!open || !open.text.includes(',')) open = cell;
  }
  const implied = open?.text.includes(',') ? undefined : grid.decimal;
  const mark = source.options.decimal ?? (proven.size === 1 ? [...proven][0] : implied);
  if (!open) return mark;
  if (mark) return (source.findings.used.decimal = mark);
  const { point, comma } = readingsOf(open.text);
  source.ask({
    option: 'decimal',
    text: `Which is the decimal mark in the number ${quoted(open.text)} (${source.place(`row ${open.row}`)})? The other numbers do not settle it.`,
    choices: [
      { value: 'point', label: `The point: it is ${point?.value}` },
      { value: 'comma', label: `The comma: it is ${comma?.value}` }
    ]
  });
}

export function conventionsOf(
  source: Source,
  grid: Grid,
  rows: readonly Row[],
  columns: Columns
): Conventions {
  const dates = cellsOf(rows, columns, ({ field }) => field.type.startsWith('date'));
  const fractions = cellsOf(rows, columns, ({ field }) => field.type === 'number' && !field.whole);
  return {
    dates: dateOrder(source, dates),
    decimal: decimalMark(source, fractions, grid),
    date1904: grid.date1904
  };
}
