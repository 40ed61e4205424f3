import { listKind } from '../definitions/keys';
import { ownList } from '../definitions/kinds';
import { viewsOf } from '../definitions/saved-views';
import { usersOf } from '../definitions/usage';
import { isPart } from '../fields';
import type { StateChange } from '../mutation';
import { fingerprintOf } from '../parts';
import { Reader } from '../reader';
import { membersOf, type RecordId, type StoredRecord } from '../record';
import { existing, infoOf, type Context } from './context';
import { refuse } from './refusal';
import { eraseValues } from './dependents';
import { withValue } from './values';

/** All that stays of a purged record. It stops late mutations from bringing the record back. */
export function tombstone({ at }: Context, id: RecordId): StoredRecord {
  return { id, kind: '', fields: {}, created: at, updated: at, state: 'purged' };
}

export function purge(context: Context, { id, copied }: StateChange): void {
  const { schema, records, resent, at } = context;
  // After a restore, the create may still be on its way from another device.
  if (resent && !records.get(id)) return records.put(tombstone(context, id));

  const record = existing(context, id);
  if (record.state === 'purged' || record.id !== id) return;
  // Likewise the delete or the edits that came before a resent purge.
  const isSettled = resent && record.updated <= at;
  if (copied !== undefined && !isSettled) {
    const { kind } = infoOf(context, record.kind);
    if (fingerprintOf(new Reader(schema, records), record) !== copied) {
      refuse('state', `This ${kind.singular} changed after it was copied, so it stays here too.`);
    }
  } else if (record.state !== 'deleted' && !isSettled) {
    refuse('state', 'The record is in use again, so it was not deleted for good.');
  }
  erase(context, record, copied !== undefined);
}

function erase(context: Context, record: StoredRecord, moved: boolean): void {
  const { records } = context;
  records.put({ ...tombstone(context, record.id), ...(moved && { moved }) });
  eraseValues(context, record);
  // Its records before its fields, which then have no values left to erase.
  const contents =
    record.kind === ownList.name
      ? [...usersOf(records, record).reverse(), ...viewsOf(records, listKind(record.id))]
      : [];
  for (const one of contents) erase(context, one, moved);
  for (const { index, name, field } of infoOf(context, record.kind).incoming) {
    for (const found of records.find(index, record.id)) {
      // Erasing one part may have changed the next.
      const referrer = records.get(found.id) ?? found;
      const rest = membersOf(referrer.fields[name]).filter((id) => id !== record.id);
      if (isPart(field)) erase(context, referrer, moved);
      else records.put(withValue(referrer, name, rest));
    }
  }
}
