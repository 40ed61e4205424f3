// What a built-in field cannot hold of its column goes to one more column, and so to an own field.
import { isLink, valueProblem } from '$lib/model/fields';
import { isEmpty } from '$lib/model/record';
import { counted, nameKey } from '$lib/model/text';
import { petRemainder } from '../pets/remainders';
import { quoted } from '../unreadable';
import { isYear, parseCell, type Remainder } from './cells';
import { Column } from './column';
import { timeIn } from './dates';
import type { Row } from './grid';
import { cellOf, slotsOf, type Table } from './slots';
import type { Target } from './targets';
import { isPlaceholder } from './words';

function remainderOf(
  table: Table,
  column: Column,
  target: Target,
  text: string
): Remainder | undefined {
  const { field } = target;
  const link = table.links.get(column.index);
  if (link) {
    const { singular } = table.source.schema.get(link.kind).kind;
    const problem = `There is no ${singular} with the key ${quoted(text)}.`;
    return link.items.has(nameKey(text)) ? undefined : { taken: '', problem };
  }
  const special = table.kind.name === 'pet' ? petRemainder(column, target, text) : undefined;
  if (special) return special;
  // A row that lacks what is required is skipped, with the reason.
  if (field.own || isLink(field) || field.type === 'duration') return undefined;
  if (field.required && target.key !== 'name') return undefined;
  const { value, problem = value && valueProblem(field, value) } = parseCell(
    field,
    text,
    table.conventions
  );
  if (problem) return { taken: '', problem };
  const isCut =
    field.type === 'date' ? /[1-9]/.test(timeIn(text)) : isYear(field) && /\D/.test(text);
  return isCut && value ? { taken: text } : undefined;
}

/** The rows whose cell describes a related record, such as an owner, that they do not name. */
function strayRows(table: Table, column: Column, { key, role }: Target): Set<Row> {
  const [link] = key.split('.');
  const slot = role === 'detail' && slotsOf(table).find(({ target }) => target.key === link);
  if (!slot) return new Set();
  const isStray = (row: Row): boolean => {
    const detail = column.textIn(row);
    if (!detail || isPlaceholder(detail)) return false;
    const { text, context } = cellOf(slot, row);
    return isEmpty(parseCell(slot.target.field, text, context).value);
  };
  return new Set(table.rows.filter(isStray));
}

/** @param isMatched says that the column went to its field by its heading, and will again. */
function headingFor(
  column: Column,
  { field }: Target,
  texts: string[],
  isMatched: boolean
): string {
  const areYears =
    field.type === 'date' && texts.length > 0 && texts.every((text) => /^\d{4}$/.test(text));
  if (areYears && /date/i.test(field.label)) return field.label.replace(/date/i, 'year');
  return isMatched ? `${column.label.slice(0, 60)} as written` : column.label;
}

/** The table with those columns at its end. They have no target yet. */
export function withRemainders(table: Table, isMatched: (column: Column) => boolean): Table {
  const found = table.columns.flatMap((column) => {
    const target = table.targets[column.index];
    if (!target) return [];
    const remainders = new Map<string, Remainder>();
    for (const text of column.counts.keys()) {
      const remainder = remainderOf(table, column, target, text);
      if (remainder) remainders.set(text, remainder);
    }
    const strays = strayRows(table, column, target);
    return remainders.size || strays.size ? { column, target, remainders, strays } : [];
  });
  if (!found.length) return table;

  const rows = table.rows.map((row) => {
    const cells = table.columns.map(({ index }) => row.cells[index] ?? '');
    for (const { column, remainders, strays } of found) {
      const text = column.textIn(row);
      const remainder = strays.has(row) ? { taken: '' } : remainders.get(text);
      if (remainder) cells[column.index] = remainder.taken;
      cells.push(remainder ? text : '');
    }
    return { ...row, cells };
  });
  const more = found.map(({ column, target, remainders, strays }, place) => {
    const heading = headingFor(column, target, [...remainders.keys()], isMatched(column));
    const [text = '', { problem = '' } = {}] = [...remainders].find(([, one]) => one.problem) ?? [];
    const others = column.count((one) => !!remainders.get(one)?.problem) - 1;
    const reason = problem
      ? `${problem} It is kept under ${quoted(heading)}${others ? `, like ${counted(others, 'other value')}` : ''}.`
      : `${quoted(column.label)} says more than ${target.label} can hold, so it is also kept under ${quoted(heading)}.`;
    if (problem || (remainders.size && isMatched(column)))
      table.source.warn(problem && column.placeOf(text), reason);
    const [stray] = strays;
    if (stray) {
      table.source.warn(
        stray.place,
        `In ${counted(strays.size, 'row')}, ${quoted(column.label)} has no name to go with, so it is kept under ${quoted(heading)}.`
      );
    }
    return new Column(table.columns.length + place, heading, heading, rows);
  });
  return { ...table, rows, columns: [...table.columns, ...more] };
}
