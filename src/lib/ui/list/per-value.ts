import { readAs, type Reading } from '$lib/model/definitions/reading';
import { readField } from '$lib/model/definitions/totals';
import type { Field } from '$lib/model/fields';
import type { Reader } from '$lib/model/reader';
import type { StoredRecord } from '$lib/model/record';

/**
 * Gives what `work` makes of a record's value in a field. Many records share an artist or a
 * choice, so it is called once for each stored value.
 */
export function perValue<T>(
  reader: Reader,
  [name, field]: [string, Field],
  work: (reading: Reading) => T
): (record: StoredRecord) => T {
  if (field.type === 'total') return (record) => work(readField(reader, record, [name, field]));
  const known = new Map<unknown, T>();
  return ({ fields }) => {
    const stored = fields[name];
    const key = Array.isArray(stored) ? `\0${stored.join('\0')}` : stored;
    let result = known.get(key);
    if (result === undefined) known.set(key, (result = work(readAs(reader, field, stored))));
    return result;
  };
}
