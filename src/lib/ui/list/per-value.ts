import { holdsIds } from '$lib/model/definitions/kinds';
import { readAs, type Reading } from '$lib/model/definitions/reading';
import { readField } from '$lib/model/definitions/totals';
import type { Field } from '$lib/model/fields';
import type { Reader } from '$lib/model/reader';
import type { StoredRecord } from '$lib/model/record';

/** Each keystroke in a condition is a purpose of its own, so only the last few are kept. */
const MOST_PURPOSES = 4;

const remembered = new WeakMap<Field, Map<string, WeakMap<StoredRecord, unknown>>>();

function resultsFor<T>(field: Field, purpose: string): WeakMap<StoredRecord, T> {
  const byPurpose = remembered.get(field) ?? new Map<string, WeakMap<StoredRecord, unknown>>();
  const results = byPurpose.get(purpose) ?? new WeakMap();
  byPurpose.delete(purpose);
  const latest = [...byPurpose, [purpose, results] as const].slice(-MOST_PURPOSES);
  remembered.set(field, new Map(latest));
  return results as WeakMap<StoredRecord, T>;
}

/**
 * Gives what `work` makes of a record's value in a field, and calls it as seldom as it can. Many
 * records share an artist, a year or a choice, so that is once for each stored value. Texts seldom
 * repeat, so their results stay with their records, for the next call with the same `purpose`.
 */
export function perValue<T>(
  reader: Reader,
  [name, field]: [string, Field],
  purpose: string,
  work: (reading: Reading) => T
): (record: StoredRecord) => T {
  if (field.type === 'total') return (record) => work(readField(reader, record, [name, field]));
  const isText = field.type === 'text' && !holdsIds(field.own?.types ?? []);
  const known = isText ? resultsFor<T>(field, purpose) : new Map<unknown, T>();
  const valueKey = (stored: unknown): unknown =>
    Array.isArray(stored) ? `\0${stored.join('\0')}` : stored;
  return (record) => {
    const key = (isText ? record : valueKey(record.fields[name])) as StoredRecord;
    let result = known.get(key);
    if (result === undefined)
      known.set(key, (result = work(readAs(reader, field, record.fields[name]))));
    return result;
  };
}
