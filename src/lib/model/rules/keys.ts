import type { StoredRecord } from '../record';
import { uniqueKey } from '../schema';
import { infoOf, type Context } from './context';

/** The other live record that has this one's unique key. */
export function keyHolder(context: Context, record: StoredRecord): StoredRecord | undefined {
  const { kind, keyIndex } = infoOf(context, record.kind);
  const key = uniqueKey(kind, record.fields);
  if (!keyIndex || key === undefined) return undefined;
  return context.records.find(keyIndex, key).find(({ id }) => id !== record.id);
}
