import { formatValue } from '$lib/model/fields';
import type { Kind } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import type { StoredRecord } from '$lib/model/record';
import { columnsOf } from '$lib/transfer/write/columns';
import type { CopiedCell } from './clipboard';

const TYPED = ['date', 'dateTime', 'duration'];

/** The cells as an export has them, but with numbers as the spreadsheet beside this one reads them. */
export function copiedCells(
  reader: Reader,
  kind: Kind,
  records: readonly StoredRecord[],
  names: readonly string[]
): CopiedCell[][] {
  const columns = columnsOf(reader, kind, names);
  return records.map((record) =>
    columns.map(({ cell, field }) => {
      const value = cell(record);
      if (typeof value === 'number')
        return { text: field ? formatValue(field, value) : String(value), isText: false };
      const isTyped = field && TYPED.includes(field.type) && !field.problem(field.parse(value));
      return { text: value, isText: !isTyped };
    })
  );
}
