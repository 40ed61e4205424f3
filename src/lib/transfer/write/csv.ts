import Papa from 'papaparse';
import { readField } from '$lib/model/definitions/totals';
import { formatValue, isLink, isSet, type Field } from '$lib/model/fields';
import { namingField, type Kind } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import { membersOf, type StoredRecord, type Value } from '$lib/model/record';
import { oldestFirst } from '../plan/pool';
import { joinRows, piecesOf } from '../table/row-list';
import { guarded, joinList } from '../table/spreadsheet-text';

export interface Column {
  readonly heading: string;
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
  return plainCell((field.type === 'total' && field.formula?.of?.field) || field, value);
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

function columnsOf(reader: Reader, kind: Kind): Column[] {
  const fields = Object.entries(kind.fields)
    .filter(([, field]) => !field.internal)
    .map(([name, field]): Column => ({
      heading: field.label,
      cell: (record) => cellOf(reader, record, name, field)
    }));
  const inverses = Object.values(kind.inverses ?? {}).map((inverse): Column => ({
    heading: inverse.label,
    cell({ id }) {
      const listed = reader.referring(reader.schema.get(inverse.kind).kind, inverse.field, id);
      return joinList(listed.sort(oldestFirst).map((record) => reader.titleOf(record)));
    }
  }));
  const rows = Object.values(kind.rows ?? {}).map((declared): Column => ({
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
  return [...fields, ...inverses, ...rows];
}

/** A list as CSV, in the order given. */
export function writeCsv(
  reader: Reader,
  kind: Kind,
  records: readonly StoredRecord[],
  more: readonly Column[] = []
): string {
  const columns = [...columnsOf(reader, kind), ...more];
  const rows = records.map((record) => columns.map(({ cell }) => cell(record)));
  return writeTable([columns.map(({ heading }) => heading), ...rows]);
}

/** No cell becomes a formula. The byte-order mark tells Excel that it is UTF-8. */
export function writeTable(rows: readonly (readonly (string | number)[])[]): string {
  // LibreOffice splits at semicolons and tabs too, which could start a cell with a formula.
  const quotes = (cell: unknown): boolean => /[;\t]/.test(String(cell));
  const table = rows.map((row) => row.map((one) => (typeof one === 'string' ? guarded(one) : one)));
  return `\ufeff${Papa.unparse(table, { quotes })}\r\n`;
}
