// What a merge or purge of a definition does to the records that depend on it.
import { listKind, ownKey, REVEALED, withoutFields } from '../definitions/keys';
import { dependentOn, ownField, ownList } from '../definitions/kinds';
import { isEmpty, membersOf, type Stamp, type StoredRecord } from '../record';
import type { Context } from './context';
import { stamped } from './stamps';
import { withReview, withValue } from './values';

const stampsOf = ({ stamps = {} }: StoredRecord, name: string): Stamp[] =>
  Object.entries(stamps).flatMap(([key, at]) => (at && key.split(':')[0] === name ? at : []));

/**
 * The record with one more value for an own field: in its gap, in its set, or else for review.
 * @param origin is the record and field that the value comes from.
 */
export function withOwnValue(
  given: Context,
  record: StoredRecord,
  name: string,
  origin: [StoredRecord, string]
): StoredRecord {
  const [held, value] = [record.fields[name], origin[0].fields[origin[1]]];
  if (isEmpty(value)) return record;
  // A late merge must not make a value look older than it is, or a late removal would take it.
  const at = Math.max(given.at, ...stampsOf(...origin), ...stampsOf(record, name));
  const context = { ...given, at };
  if (isEmpty(held)) return withValue(stamped(context, record, name), name, value);
  if (!Array.isArray(held) || !Array.isArray(value)) return withReview(record, name, value);
  return withValue(stamped(context, record, name, value), name, [...new Set([...held, ...value])]);
}

/** Puts each record that has a trace of the field, as `change` makes it from one without. */
function changeHolders(
  { records }: Context,
  field: StoredRecord,
  change: (without: StoredRecord, before: StoredRecord) => StoredRecord
): void {
  const key = ownKey(field.id);
  for (const record of records.find(dependentOn(String(field.fields.kind)), '')) {
    const hasTrace =
      key in record.fields ||
      record.reviews?.some((review) => review.field === key) ||
      Object.keys(record.stamps ?? {}).some((one) => one.startsWith(key));
    if (hasTrace)
      records.put(
        change(
          withoutFields(record, (name) => name === key),
          record
        )
      );
  }
}

export function eraseValues(context: Context, purged: StoredRecord): void {
  if (purged.kind === ownField.name) changeHolders(context, purged, (without) => without);
}

/** Gives the survivor of a merge the loser's values, if they are fields, or records, if lists. */
export function moveDependents(
  context: Context,
  loser: StoredRecord,
  survivor: StoredRecord
): void {
  const { records } = context;
  if (loser.kind === ownList.name) {
    for (const record of records.find(dependentOn(listKind(loser.id)), '')) {
      records.put({ ...record, kind: listKind(survivor.id) });
    }
  }
  if (loser.kind !== ownField.name) return;
  const [from, to] = [ownKey(loser.id), ownKey(survivor.id)];
  changeHolders(context, loser, (without, before) => {
    const { fields, reviews = [] } = before;
    let record = withOwnValue(context, without, to, [before, from]);
    for (const review of reviews) {
      if (review.field === from) record = withReview(record, to, review.value);
    }
    // A value that was private stays so, also where it joins one that was not.
    const revealed = membersOf(fields[REVEALED]);
    if (revealed.includes(from)) return record;
    return withValue(
      record,
      REVEALED,
      revealed.filter((name) => name !== to)
    );
  });
}
