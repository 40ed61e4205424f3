import type { StoredRecord } from './record';

/** A record whose kind has a `position` field of that name. */
export type Ordered = StoredRecord<{ readonly position: string }>;

/** By code unit, never by locale: every device must get the same order. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

export function inOrder<R extends Ordered>(records: readonly R[]): R[] {
  return records.toSorted(
    (a, b) => compareText(a.fields.position, b.fields.position) || compareText(a.id, b.id)
  );
}
