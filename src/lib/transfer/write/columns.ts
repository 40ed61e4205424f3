// The columns of a list in a spreadsheet, whether it is written as CSV or as a workbook.
import { readField, valueField } from '$lib/model/definitions/totals';
import { formatValue, isLink, isSet, type Field } from '$lib/model/fields';
import { namingField, type Kind } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import { membersOf, type StoredRecord, type Value } from '$lib/model/record';
import { oldestFirst } from '../plan/pool';
import { joinRows, piecesOf } from '../table/row-list';
import { joinList } from '../table/spreadsheet-text';

export interface Column {
  /** Of the kind's field, inverse or rows. */
  readonly name?: string;
  readonly heading: string;
  /** What its values are of. A cell may still be text that does not fit the field. */
  readonly field?: Field;
  cell(record: StoredRecord): string | number;
}

function cellOf(reader: Reader, record: StoredRecord, name: string, field: Field): string | number {
  const { value, misfit } = readField(reader, record, [name, field]);
  if (misfit) return misfit;
  if (isLink(field)) {
    const naming = namingField(reader.schema.get(field.to).kind) ?? '';
    const names = reader
      .linked(record, name)
      .map((linked) => String(linked.fields[naming] ?? reader.titleOf(linked)));
    return isSet(field) ? joinList(names) : (names[0] ?? '');
  }
  if (field.type === 'choiceSet')
    return joinList(membersOf(value).map((one) => field.choices[one] ?? one));
  if (isSet(field)) return joinList(membersOf(value));
  return plainCell(valueField(field), value);
}

function plainCell(field: Field, value: Value | undefined): string | number {
  if (field.type !== 'duration' && typeof value === 'number') return value;
  const text = formatValue(field, value);
  if (field.type === 'choice') return field.choices[text] ?? text;
  if (field.type === 'dateTime') return text.replace('T', ' ');
  // A spreadsheet would take 3:45 for three hours and 45 minutes.
  if (field.type === 'duration' && /^\d+:\d+$/.test(text)) return `0:${text.padStart(5, '0')}`;
  return text;
}

/** @param only names the columns that are wanted, in their order. */
export function columnsOf(reader: Reader, kind: Kind, only?: readonly string[]): Column[] {
  const isInUse = (name: string): boolean =>
    only ? only.includes(name) : reader.all(kind).some(({ fields }) => fields[name] !== undefined);
  const fields = Object.entries(kind.fields)
    .filter(([name, field]) => !field.internal && (!field.detailOf || isInUse(name)))
    .map(([name, field]): Column => ({
      name,
      heading: field.label,
      field: valueField(field),
      cell: (record) => cellOf(reader, record, name, field)
    }));
  const inverses = Object.entries(kind.inverses ?? {}).map(([name, inverse]): Column => ({
    name,
    heading: inverse.label,
    cell({ id }) {
      const listed = reader.referring(reader.schema.get(inverse.kind).kind, inverse.field, id);
      return joinList(listed.sort(oldestFirst).map((record) => reader.titleOf(record)));
    }
  }));
  const rows = Object.entries(kind.rows ?? {}).map(([name, declared]): Column => ({
    name,
    heading: declared.label,
    cell(record) {
      const pieces = piecesOf(reader.schema, declared);
      return joinRows(
        reader
          .rowsOf(record.id, declared)
          .map((row) => pieces.map((piece) => String(cellOf(reader, row, ...piece))))
      );
    }
  }));
  const all = [...fields, ...inverses, ...rows];
  return only?.flatMap((name) => all.find((column) => column.name === name) ?? []) ?? all;
}
