import { membersOf, type StoredRecord } from '../record';
import { uniqueKey, type KindInfo } from '../schema';
import type { RecordSource } from '../source';
import { nameKey } from '../text';
import { infoOf, type Context } from './context';
import { refuse } from './refusal';

export interface Disagreement {
  readonly message: string;
  readonly field: string;
  readonly other: string;
}

/**
 * Where a kind has several keys, they lead to one record or all to none.
 * @param holder is the other live record with the same unique key.
 */
export function disagreement(
  source: RecordSource,
  { kind, otherKeys }: KindInfo,
  record: StoredRecord,
  holder: StoredRecord | undefined
): Disagreement | undefined {
  const [key = ''] = kind.unique ?? [];
  const taken = (field: string, differing: string, { id }: StoredRecord): Disagreement => {
    const [same, other] = [field, differing].map((one) => kind.fields[one]?.label.toLowerCase());
    const message = `Another ${kind.singular} has this ${same}, with a different ${other}.`;
    return { message, field, other: id };
  };
  for (const { name, index } of otherKeys) {
    const [value] = membersOf(record.fields[name]).map(nameKey);
    if (value === undefined) continue;
    if (holder && !index.values(holder).includes(value)) return taken(key, name, holder);
    const other = source.find(index, value).find(({ id }) => id !== record.id && id !== holder?.id);
    if (other) return taken(name, key, other);
  }
}

/** The other live record that has this one's unique key. Keys that disagree are refused. */
export function keyHolder(context: Context, record: StoredRecord): StoredRecord | undefined {
  const info = infoOf(context, record.kind);
  const key = uniqueKey(info.kind, record.fields, record.author);
  if (!info.keyIndex || key === undefined) return undefined;
  const holder = context.records.find(info.keyIndex, key).find(({ id }) => id !== record.id);
  const problem = disagreement(context.records, info, record, holder);
  return problem ? refuse('taken', problem.message, problem) : holder;
}
