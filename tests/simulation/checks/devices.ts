import assert from 'node:assert/strict';
import type { Entry, Store } from '$lib/device/store/store';
import type { StoredRecord } from '$lib/model/record';
import { overWire } from '../../support/backend';
import type { Device } from '../device';
import { definitionNamed, survivorOf, type Records } from './integrity';

/** What is on a device's disk of one space, read without the code that wrote it. */
export async function diskOf(store: Store, space: string) {
  const tables = [store.chunks, store.log, store.missing, store.outbox];
  const [chunks, log, missing, outbox] = await store.reading(() =>
    Promise.all(
      tables.map(async (table) => (await table.toArray()).filter((row) => row.space === space))
    )
  );
  const stored = chunks.flatMap(({ json }): StoredRecord[] => JSON.parse(json));
  return { stored, logged: log.flatMap(({ mutations }) => mutations), missing, outbox };
}

type Disk = Awaited<ReturnType<typeof diskOf>>;

const idsIn = (mutations) => mutations.flatMap(({ ops }) => ops.map(({ id }) => id));

export function converged(
  records: Records,
  { tabs }: Device,
  space: string,
  { stored, outbox }: Disk
) {
  const onDisk = new Map(stored.map((record) => [record.id, record]));
  assert.deepEqual(onDisk, records, 'A device has stored other records than the server.');
  for (const { panes } of tabs) {
    const { replica, loop } = panes.get(space) ?? {};
    assert(replica && loop?.caughtUp, 'A tab has not caught up.');
    const ids = new Set([...records.keys(), ...replica.view.confirmed.ids()]);
    const shown = new Map([...ids].map((id) => [id, overWire(replica.view.get(id) ?? null)]));
    assert.deepEqual(shown, records, 'A tab shows other records than the server has.');
    assert(![...ids].some((id) => replica.view.isPending(id)), 'A tab shows a pending change.');
    assert.deepEqual(replica.snapshot.stopped, outbox);
  }
}

export function isExplained(records: Records, { status, refusal }: Entry) {
  if (status === 'refused') return !!refusal?.message;
  return status === 'held' && refusal?.code === 'missing' && !records.has(refusal.other ?? '');
}

export function nothingLost(records: Records, { outbox, missing }: Disk, { saved, copied }) {
  const shown = new Set(idsIn(outbox));
  for (const witness of saved) {
    assert(records.has(witness) || shown.has(witness), `The edit with ${witness} was lost.`);
  }
  for (const { id } of missing) shown.add(id);
  for (const witness of copied) {
    assert(records.has(witness) || shown.has(witness), `The copy of ${witness} was dropped.`);
  }
}

/** An outsider's device has dropped the space or, if the server never said why, kept all it had. */
export function shutOut(
  records: Records,
  { tabs }: Device,
  space: string,
  disk: Disk,
  witnesses: string[]
) {
  const { stored, logged, missing, outbox } = disk;
  for (const { roster } of tabs) {
    const known = roster.find(space);
    assert(known ? known.lost : !outbox.length, 'A tab does not show that it is out of the space.');
    if (known?.lost !== 'unknown') assert.deepEqual([stored, logged, missing], [[], [], []]);
  }
  const kept = new Set([
    ...idsIn([...outbox, ...logged]),
    ...[...stored, ...missing].map(({ id }) => id)
  ]);
  for (const id of witnesses) assert(records.has(id) || kept.has(id), `${id} went with the space.`);
}

export function purgedIsErased(records: Records, { stored, logged }: Disk) {
  for (const { id, fields } of stored) {
    if (records.get(id)?.state === 'purged') assert.deepEqual(fields, {}, `A chunk keeps ${id}.`);
  }
  for (const op of logged.flatMap(({ ops }) => ops)) {
    const hasContent = 'fields' in op || 'changes' in op || 'field' in op;
    const isPurged = survivorOf(records, op.id)?.state === 'purged';
    assert(!hasContent || !isPurged, `The log keeps what was in ${op.id}.`);
    const names = 'field' in op ? [op.field] : Object.keys(op.fields ?? op.changes ?? {});
    for (const name of names) {
      assert.notEqual(
        definitionNamed(records, name)?.state,
        'purged',
        `The log keeps a value of ${name}.`
      );
    }
  }
}
