import { limits } from '../limits';
import { isEmpty, membersOf, type Stamp, type StoredRecord } from '../record';
import type { Context } from './context';

/** No field can have this name, so it can share `stamps` with them. */
const STATE = '$state';

/** Removed members keep a stamp, so without a bound a record could grow forever. */
const MOST_STAMPS = 2 * limits.setSize;

const keyOf = (field: string, member?: string): string =>
  member === undefined ? field : `${field}:${member}`;

/** When a field, or one member of a set, was last written. Zero if it never was. */
export function stampOf(record: StoredRecord, field: string, member?: string): Stamp {
  const value = record.fields[field];
  const held = member === undefined ? !isEmpty(value) : membersOf(value).includes(member);
  return record.stamps?.[keyOf(field, member)] ?? (held ? record.created : 0);
}

export const stateStampOf = (record: StoredRecord): Stamp => stampOf(record, STATE);

/**
 * True when a late mutation finds something newer than itself in place. A held one was waiting for
 * the record, so what that was created with does not count. A resent one may be older than the
 * copy that the record was put back from.
 */
function givesWay(context: Context, record: StoredRecord, key: string, hasValue: boolean): boolean {
  const stamp = record.stamps?.[key] ?? (hasValue && context.resent ? record.created : 0);
  return !!context.late && stamp > context.at;
}

export const isOutdated = (context: Context, record: StoredRecord, field = STATE): boolean =>
  givesWay(context, record, field, !isEmpty(record.fields[field]));

/** Those of a set's members that the mutation may still add or remove. */
export function stillOpen(
  context: Context,
  record: StoredRecord,
  field: string,
  members: readonly string[]
): string[] {
  const held = new Set(membersOf(record.fields[field]));
  return members.filter((one) => !givesWay(context, record, keyOf(field, one), held.has(one)));
}

export function stamped(
  { at, records }: Context,
  record: StoredRecord,
  field: string,
  members?: readonly string[]
): StoredRecord {
  let stamps = { ...record.stamps };
  for (const member of members ?? [undefined]) stamps[keyOf(field, member)] = at;
  const entries = Object.entries(stamps);
  records.spend(entries.length);
  if (entries.length > MOST_STAMPS) {
    entries.sort(([, a = 0], [, b = 0]) => b - a);
    stamps = Object.fromEntries(entries.slice(0, MOST_STAMPS));
  }
  return { ...record, stamps, updated: Math.max(record.updated, at) };
}

/**
 * Notes that the mutation relied on the record being live, with these fields as they are. After a
 * restore, an older delete or rename that is resent later then cannot take other people's work along.
 */
export function reliedOn(
  context: Context,
  record: StoredRecord,
  fields: readonly string[] = []
): StoredRecord {
  return [STATE, ...fields].reduce(
    (next, name) => (stampOf(next, name) < context.at ? stamped(context, next, name) : next),
    record
  );
}

export function withState(context: Context, record: StoredRecord, state?: 'deleted'): StoredRecord {
  return { ...stamped(context, record, STATE), state };
}
