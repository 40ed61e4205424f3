import Papa from 'papaparse';
import { formatValue, isLink, isSet, type Field } from '$lib/model/fields';
import type { Kind } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import { membersOf, type StoredRecord } from '$lib/model/record';
import { oldestFirst } from '../plan/pool';
import { guarded, joinList } from '../table/spreadsheet-text';

export interface Column {
  readonly heading: string;
  cell(record: StoredRecord): string | number;
}

function cellOf(reader: Reader, record: StoredRecord, name: string, field: Field): string | number {
  const value = record.fields[name];
  if (isLink(field)) {
    const names = reader.linked(record, name).map((linked) => reader.titleOf(linked));
    return isSet(field) ? joinList(names) : (names[0] ?? '');
  }
  if (isSet(field)) return joinList(membersOf(value));
  if (field.type === 'number' && typeof value === 'number') return value;
  const text = formatValue(field, value);
  if (field.type === 'choice') return field.choices[text] ?? text;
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
  return [...fields, ...inverses];
}

/** A list as CSV, in the order given. The byte-order mark tells Excel that it is UTF-8. */
export function writeCsv(
  reader: Reader,
  kind: Kind,
  records: readonly StoredRecord[],
  more: readonly Column[] = []
): string {
  const columns = [...columnsOf(reader, kind), ...more];
  const rows = records.map((record) =>
    columns
      .map(({ cell }) => cell(record))
      .map((one) => (typeof one === 'string' ? guarded(one) : one))
  );
  // LibreOffice splits at semicolons and tabs too, which could start a cell with a formula.
  const quotes = (cell: unknown): boolean => /[;\t]/.test(String(cell));
  const table = [columns.map(({ heading }) => heading), ...rows];
  return `\ufeff${Papa.unparse(table, { quotes })}\r\n`;
}
