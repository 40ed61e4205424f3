import assert from 'node:assert/strict';
import type { Entry, Store } from '$lib/device/store/store';
import type { StoredRecord } from '$lib/model/record';
import { overWire } from '../../support/backend';
import type { Device } from '../device';
import { survivorOf, type Records } from './integrity';

/** What is on a device's disk, read without the code that wrote it. */
export async function diskOf({ chunks, outbox, log, missing }: Store) {
  const stored = (await chunks.toArray()).flatMap(({ json }): StoredRecord[] => JSON.parse(json));
  const logged = (await log.toArray()).flatMap(({ mutations }) => mutations);
  return { stored, logged, missing: await missing.toArray(), outbox: await outbox.toArray() };
}

type Disk = Awaited<ReturnType<typeof diskOf>>;

export function converged(records: Records, { tabs }: Device, { stored }: Disk) {
  const onDisk = new Map(stored.map((record) => [record.id, record]));
  assert.deepEqual(onDisk, records, 'A device has stored other records than the server.');
  for (const { replica, loop } of tabs) {
    assert(replica && loop?.caughtUp, 'A tab has not caught up.');
    const ids = new Set([...records.keys(), ...replica.view.confirmed.ids()]);
    const shown = new Map([...ids].map((id) => [id, overWire(replica.view.get(id) ?? null)]));
    assert.deepEqual(shown, records, 'A tab shows other records than the server has.');
    assert(![...ids].some((id) => replica.view.isPending(id)), 'A tab shows a pending change.');
  }
}

function isExplained(records: Records, { status, refusal }: Entry) {
  if (status === 'refused') return !!refusal?.message;
  return status === 'held' && refusal?.code === 'missing' && !records.has(refusal.other ?? '');
}

export function nothingLost(
  records: Records,
  { tabs, saved, copied }: Device,
  { outbox, missing }: Disk
) {
  for (const entry of outbox) {
    assert(isExplained(records, entry), `${entry.id} is ${entry.status}, for no good reason.`);
  }
  for (const { replica } of tabs) assert.deepEqual(replica?.snapshot.stopped, outbox);
  const shown = new Set(outbox.flatMap(({ ops }) => ops.map(({ id }) => id)));
  for (const witness of saved) {
    assert(records.has(witness) || shown.has(witness), `The edit with ${witness} was lost.`);
  }
  for (const { id } of missing) shown.add(id);
  for (const witness of copied) {
    assert(records.has(witness) || shown.has(witness), `The copy of ${witness} was dropped.`);
  }
}

export function purgedIsErased(records: Records, { stored, logged }: Disk) {
  for (const { id, fields } of stored) {
    if (records.get(id)?.state === 'purged') assert.deepEqual(fields, {}, `A chunk keeps ${id}.`);
  }
  for (const op of logged.flatMap(({ ops }) => ops)) {
    const hasContent = 'fields' in op || 'changes' in op || 'field' in op;
    const isPurged = survivorOf(records, op.id)?.state === 'purged';
    assert(!hasContent || !isPurged, `The log keeps what was in ${op.id}.`);
  }
}
