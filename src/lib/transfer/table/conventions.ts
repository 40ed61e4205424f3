// Settles, for a whole table, what no single cell can: 01/02/2024 and 1,234.
import { formatDay } from '$lib/model/calendar';
import type { DecimalMark } from '$lib/model/numerals';
import type { Source } from '../findings';
import type { DateOrder, Question } from '../options';
import { quoted } from '../unreadable';
import type { Column } from './column';
import { orderEvidence, parseDay } from './dates';
import type { Grid } from './grid';
import { readingsOf } from './numbers';

/** The order and the mark are each absent while a question about them is open. */
export interface Conventions {
  readonly dates?: DateOrder;
  readonly decimal?: DecimalMark;
  readonly date1904?: boolean;
}

/** A column with the type of the field that it is for. */
export interface TypedColumn {
  readonly column: Column;
  readonly field: { readonly type: string; readonly whole?: boolean };
  /** The field is yet to be made, and can be one of text if nothing settles how to read it. */
  readonly isNew: boolean;
}

const holdsDates = ({ type }: TypedColumn['field']): boolean => type.startsWith('date');
const holdsFractions = ({ type, whole }: TypedColumn['field']): boolean =>
  type === 'number' && !whole;

/** Whether the text has two readings, and the conventions do not say which is meant. */
export function isOpen(
  field: TypedColumn['field'],
  text: string,
  { dates, decimal }: Conventions
): boolean {
  if (holdsDates(field)) return !dates && orderEvidence([text]).open >= 0;
  if (decimal || !holdsFractions(field)) return false;
  const { point, comma } = readingsOf(text);
  return !!point && !!comma && point.value !== comma.value;
}

const textsOf = (columns: readonly TypedColumn[]): string[] =>
  columns.flatMap(({ column }) => [...column.counts.keys()]);

/** Columns of fields that exist come first, as they do not depend on a guess at their type. */
function settled<T>(
  columns: readonly TypedColumn[],
  judge: (texts: string[]) => T | undefined
): T | undefined {
  return judge(textsOf(columns.filter(({ isNew }) => !isNew))) ?? judge(textsOf(columns));
}

function firstOpen(columns: readonly TypedColumn[]): (TypedColumn & { text: string }) | undefined {
  for (const one of columns.toSorted((a, b) => Number(a.isNew) - Number(b.isNew))) {
    const open = [...one.column.counts.keys()].filter((text) => isOpen(one.field, text, {}));
    // The comma is the doubtful mark, even in a file that is known to write points.
    const text = open.find((text) => text.includes(',')) ?? open[0];
    if (text) return { ...one, text };
  }
}

function ask(
  source: Source,
  { column, text, isNew }: TypedColumn & { text: string },
  [start, others]: [string, string],
  { option, choices }: Pick<Question, 'option' | 'choices'>
): undefined {
  const meanwhile = isNew ? ` Without an answer, ${quoted(column.label)} is kept as text.` : '';
  source.ask({
    option,
    text: `${start} ${quoted(text)} (${source.place(column.placeOf(text))})? The other ${others} do not settle it.${meanwhile}`,
    choices,
    ...(isNew && { isOptional: true })
  });
}

function dateOrder(source: Source, columns: readonly TypedColumn[]): DateOrder | undefined {
  const order =
    source.options.dates ??
    settled(columns, (texts) => {
      const { order, matters } = orderEvidence(texts);
      return matters ? order : undefined;
    });
  if (order && orderEvidence(textsOf(columns)).matters) source.findings.used.dates = order;
  const open = order ? undefined : firstOpen(columns);
  if (!open) return order;
  const choice = (value: DateOrder, label: string): Question['choices'][0] => ({
    value,
    label: `${label}: ${formatDay(parseDay(open.text, value) ?? '', 'en-GB')}`
  });
  return ask(source, open, ['Does the day or the month come first in the date', 'dates'], {
    option: 'dates',
    choices: [choice('day-first', 'Day first'), choice('month-first', 'Month first')]
  });
}

function provenMark(texts: readonly string[]): DecimalMark | undefined {
  const proven = new Set<DecimalMark>();
  for (const text of texts) {
    const { point, comma } = readingsOf(text);
    if (!point !== !comma) proven.add(point ? 'point' : 'comma');
  }
  return proven.size === 1 ? [...proven][0] : undefined;
}

function decimalMark(
  source: Source,
  columns: readonly TypedColumn[],
  grid: Grid
): DecimalMark | undefined {
  const open = firstOpen(columns);
  if (!open) return source.options.decimal;
  const implied = open.text.includes(',') ? undefined : grid.decimal;
  const mark = source.options.decimal ?? settled(columns, provenMark) ?? implied;
  if (mark) return (source.findings.used.decimal = mark);
  const { point, comma } = readingsOf(open.text);
  return ask(source, open, ['Which is the decimal mark in the number', 'numbers'], {
    option: 'decimal',
    choices: [
      { value: 'point', label: `The point: it is ${point?.value}` },
      { value: 'comma', label: `The comma: it is ${comma?.value}` }
    ]
  });
}

export function conventionsOf(
  source: Source,
  grid: Grid,
  columns: readonly TypedColumn[]
): Conventions {
  return {
    dates: dateOrder(
      source,
      columns.filter(({ field }) => holdsDates(field))
    ),
    decimal: decimalMark(
      source,
      columns.filter(({ field }) => holdsFractions(field)),
      grid
    ),
    date1904: grid.date1904
  };
}
