import { compareText } from '$lib/model/order';
import type { StoredRecord } from '$lib/model/record';

/** A record's place in a listing. */
export interface Row {
  record: StoredRecord;
  readonly key: string;
  /** What it is found by: worked out ahead of time, or by the first search that needs it. */
  text: string | undefined;
  /** Where it was when the listing's records were last gathered. */
  index: number;
  isGone: boolean;
}

const compareRows = (a: Row, b: Row): number =>
  compareText(a.key, b.key) || compareText(a.record.id, b.record.id);

/** Ordered rows with more in their places. */
export function merged(rows: readonly Row[], added: Row[]): Row[] {
  const result = new Array<Row>(rows.length + added.length);
  let [next, end] = [0, 0];
  const copyUpTo = (place: number): void => {
    while (next < place) result[end++] = rows[next++] as Row;
  };
  for (const row of added.sort(compareRows)) {
    let [low, high] = [next, rows.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compareRows(rows[middle] as Row, row) < 0) low = middle + 1;
      else high = middle;
    }
    copyUpTo(low);
    result[end++] = row;
  }
  copyUpTo(rows.length);
  return result;
}
