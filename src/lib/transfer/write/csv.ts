import Papa from 'papaparse';
import type { Kind } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import type { StoredRecord } from '$lib/model/record';
import { guarded } from '../table/spreadsheet-text';
import { columnsOf, type Column } from './columns';

/** A list as CSV, in the order given. */
export function writeCsv(
  reader: Reader,
  kind: Kind,
  records: readonly StoredRecord[],
  columns: readonly Column[] = columnsOf(reader, kind)
): string {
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
