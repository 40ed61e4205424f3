// After the server is restored from a backup, devices resend their own edits. Those of a device
// that never comes back survive only in the other devices' copies, which are kept here.
import { withOwnMembers } from '$lib/model/definitions/keys';
import { inBatches, type Refusal } from '$lib/model/mutation';
import { operationsToReach } from '$lib/model/recreate';
import { differingFields, type SpaceId, type StoredRecord } from '$lib/model/record';
import { resolve } from '$lib/model/source';
import type { RecordTable } from '$lib/model/table';
import type { Replica } from '../replica';
import { readChunks, unpacked } from '../store/chunks';
import { inSpace, type Missing, type Store } from '../store/store';

function isLost(copy: StoredRecord, onServer: StoredRecord | undefined): boolean {
  if (copy.state === 'merged' || copy.state === 'purged') return false;
  if (!onServer) return true;
  if (onServer.state === 'merged' || onServer.state === 'purged') return false;
  const isNewer = (key: string): boolean =>
    (copy.stamps?.[key] ?? 0) > (onServer.stamps?.[key] ?? 0);
  const differs =
    copy.state !== onServer.state || differingFields(copy.fields, onServer.fields).length > 0;
  return differs && Object.keys(copy.stamps ?? {}).some(isNewer);
}

/** Own values keep the ids of merged and purged records, and those are not put back. */
function withCurrentLinks(copies: RecordTable, record: StoredRecord): StoredRecord {
  return withOwnMembers(record, (member) => {
    const target = resolve(copies, member);
    return target?.state === 'purged' ? undefined : (target?.id ?? member);
  });
}

/** Compares the device's stale chunks with all that the restored server has. */
export async function lostInRestore(
  store: Store,
  space: SpaceId,
  onServer: RecordTable
): Promise<Missing[]> {
  const copy = await unpacked(await store.reading(() => readChunks(store, space)));
  return [...copy.all()]
    .filter((record) => isLost(record, onServer.get(record.id)))
    .map((record) => ({ space, id: record.id, record: withCurrentLinks(copy, record) }));
}

export async function missingRecords(store: Store, space: SpaceId): Promise<StoredRecord[]> {
  const rows = store.missing.where('[space+id]').between(...inSpace(space));
  return (await rows.toArray()).map(({ record }) => record);
}

/** Drops the copies that other devices' resent edits have made needless. Call it in a transaction. */
export async function forgetArrived(
  store: Store,
  space: SpaceId,
  arrived: RecordTable
): Promise<void> {
  const copies = await missingRecords(store, space);
  if (!copies.length) return;
  const needless = copies.filter((copy) => !isLost(copy, arrived.get(copy.id)));
  await store.missing.bulkDelete(needless.map(({ id }) => [space, id]));
}

export function forgetMissing(replica: Replica, copies: readonly StoredRecord[]): Promise<void> {
  return replica.write(({ missing }) =>
    missing.bulkDelete(copies.map(({ id }) => [replica.space, id]))
  );
}

/** Saves the copies as new edits. One that the rules refuse stays missing, and gives the reason. */
export async function putBack(
  replica: Replica,
  copies: readonly StoredRecord[]
): Promise<Refusal | undefined> {
  const refusals = new Map<string, Refusal>();
  for (const batch of inBatches(operationsToReach(replica.reader, copies))) {
    let ops = batch;
    for (let refusal; (refusal = await replica.saveCopies(ops));) {
      const { id } = refusal;
      if (!id) return refusal;
      refusals.set(id, refusal);
      ops = ops.filter((op) => op.id !== id);
    }
  }
  await forgetMissing(
    replica,
    copies.filter(({ id }) => !refusals.has(id))
  );
  return refusals.values().next().value;
}
