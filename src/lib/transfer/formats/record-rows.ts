import { importLimits } from '../limits';
import { requireFewRows, Unreadable } from '../unreadable';

/** One record's cells, by heading. */
export type Cells = ReadonlyMap<string, string>;

function requireFew(count: number, most: number, what: string): void {
  if (count > most) throw new Unreadable(`It has more than ${most.toLocaleString('en')} ${what}.`);
}

/** The column names, in order of first appearance after `first`, and then a row for each record. */
export function rowsOf(records: readonly Cells[], first: readonly string[] = []): string[][] {
  requireFewRows(records.length);
  const found = new Set(first);
  for (const record of records) for (const heading of record.keys()) found.add(heading);
  requireFew(found.size, importLimits.columns, 'columns');
  requireFew(found.size * records.length, importLimits.cells, 'cells');
  const headings = [...found];
  return [headings, ...records.map((record) => headings.map((one) => record.get(one) ?? ''))];
}
