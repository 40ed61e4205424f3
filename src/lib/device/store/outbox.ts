import type { Collection } from 'dexie';
import { sizeOf } from '$lib/model/mutation';
import type { Verdict } from '$lib/model/protocol';
import type { SpaceId } from '$lib/model/record';
import { UNDATED } from './log';
import type { Acknowledged, Entry, Store } from './store';

/** In the order of saving. */
export function entriesWith(
  store: Store,
  space: SpaceId,
  status: Entry['status']
): Collection<Entry, number, Omit<Entry, 'n'>> {
  return store.outbox.where('[space+status]').equals([space, status]);
}

/** Held and refused entries, which lie side by side in the index, in the order of saving. */
export function stoppedEntries(store: Store, space: SpaceId): Promise<Entry[]> {
  return store.outbox
    .where('[space+status]')
    .between([space, 'held'], [space, 'refused'], true, true)
    .sortBy('n');
}

/** The oldest waiting entries that fit the bounds, and at least one if any is waiting. */
export function nextBatch(
  store: Store,
  space: SpaceId,
  most: { entries: number; bytes: number }
): Promise<Entry[]> {
  const ENVELOPE_BYTES = 100;
  let [count, bytes] = [0, 0];
  return entriesWith(store, space, 'waiting')
    .until(({ ops }) => {
      bytes += sizeOf(ops) + ENVELOPE_BYTES;
      return ++count > 1 && (count > most.entries || bytes > most.bytes);
    })
    .toArray();
}

/** Accepted entries move to the log. The others stay, with the reason. Call it in a transaction. */
export async function recordVerdicts(
  store: Store,
  space: SpaceId,
  judged: readonly (readonly [Entry, Verdict])[]
): Promise<void> {
  const mutations: Acknowledged[] = [];
  for (const [entry, verdict] of judged) {
    const { n, id, ops, time, inCopy } = entry;
    if (verdict.status === 'accepted') {
      mutations.push({ n, id, ops, time, inCopy, at: verdict.at, seq: verdict.seq });
    } else {
      const { status, refusal, at } = verdict;
      await store.outbox.update(n, { status, refusal, at });
    }
  }
  const [first, last] = [mutations[0], mutations.at(-1)];
  if (!first || !last) return;

  // One range is far quicker to delete than its keys one by one.
  if (last.n - first.n + 1 === mutations.length) {
    await store.outbox.where(':id').between(first.n, last.n, true, true).delete();
  } else await store.outbox.bulkDelete(mutations.map(({ n }) => n));
  const highest = (key: 'seq' | 'at'): number => Math.max(...mutations.map((one) => one[key]));
  const at = judged.some(([entry]) => entry.at !== undefined) ? UNDATED : highest('at');
  await store.log.add({ space, seq: highest('seq'), at, mutations });
}

/** Lets held entries be sent again. They keep their place, and the stamp of their first arrival. */
export async function release(store: Store, entries: readonly Entry[]): Promise<void> {
  await store.outbox
    .where(':id')
    .anyOf(entries.map(({ n }) => n))
    .filter(({ status }) => status === 'held')
    .modify({ status: 'waiting', refusal: undefined });
}

/**
 * Moves what was saved without an account into an account's outbox. Two databases share no
 * transaction, so a crash may leave an entry in both; its id makes the server apply it once.
 */
export async function moveOutbox(from: Store, to: Store, space: SpaceId): Promise<void> {
  const entries = await from.outbox.toArray();
  if (!entries.length) return;
  await to.writing(async () => {
    const present = new Set((await to.outbox.toArray()).map(({ id }) => id));
    const absent = entries.filter(({ id }) => !present.has(id));
    await to.outbox.bulkAdd(
      absent.map(({ id, ops, time }) => ({ id, ops, time, space, status: 'waiting' }))
    );
  });
  await from.outbox.bulkDelete(entries.map(({ n }) => n));
}
