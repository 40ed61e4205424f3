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

/** Resolves with the entry's number once it is on disk. */
export function addEntry(
  store: Store,
  entry: Omit<Entry, 'n'>,
  replacing?: Entry
): Promise<number> {
  return store.transaction('rw', store.outbox, async () => {
    if (replacing) await store.outbox.delete(replacing.n);
    return store.outbox.add({ ...entry });
  });
}

/** The oldest waiting entries that fit the bounds, and at least one if any is waiting. */
export async function nextBatch(
  store: Store,
  space: SpaceId,
  most: { entries: number; bytes: number }
): Promise<Entry[]> {
  const ENVELOPE_BYTES = 100;
  // A cursor takes a round trip for each entry, and reading all at once may be far too much.
  for (let count = 2; ;) {
    const limit = Math.min(count, most.entries);
    const entries = await entriesWith(store, space, 'waiting').limit(limit).toArray();
    let bytes = 0;
    const over = entries.findIndex(
      ({ ops }) => (bytes += sizeOf(ops) + ENVELOPE_BYTES) > most.bytes
    );
    if (over >= 0) return entries.slice(0, Math.max(1, over));
    if (entries.length < count) return entries;
    count = Math.min(count * 32, Math.ceil((count * most.bytes) / bytes) + 1);
  }
}

/** Accepted entries move to the log. The others stay, with the reason. Call it in a transaction. */
export async function recordVerdicts(
  store: Store,
  space: SpaceId,
  judged: readonly (readonly [Entry, Verdict])[]
): Promise<void> {
  const mutations: Acknowledged[] = [];
  for (const [entry, verdict] of judged) {
    const { n, id, ops, time, inCopy, sequel: followUp } = entry;
    if (verdict.status === 'accepted') {
      mutations.push({ n, id, ops, time, inCopy, at: verdict.at, seq: verdict.seq });
      if (followUp)
        await store.outbox.add({ ...followUp, id: `${id}-sequel`, time, status: 'waiting' });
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

/** One request for each. An import's entries would stall the page if they arrived all at once. */
export async function entriesAt(store: Store, keys: number[]): Promise<Entry[]> {
  return (await store.outbox.bulkGet(keys)).filter((entry) => !!entry);
}

const allEntries = async (store: Store): Promise<Entry[]> =>
  entriesAt(store, await store.outbox.toCollection().primaryKeys());

/**
 * Moves what was saved in another database into an account's outbox. Two databases share no
 * transaction, so a crash may leave an entry in both; its id makes the server apply it once.
 * @param space is for entries that were saved without an account. Others keep theirs.
 */
export async function moveOutbox(from: Store, to: Store, space?: SpaceId): Promise<void> {
  const entries = await allEntries(from);
  if (!entries.length) return;
  await to.writing(async () => {
    const present = new Set((await allEntries(to)).map(({ id }) => id));
    for (const entry of entries) {
      const { id, ops, time } = entry;
      if (present.has(id)) continue;
      // Without its number, it goes to the end.
      const same = { ...entry, n: undefined };
      await to.outbox.add(space ? { id, ops, time, space, status: 'waiting' } : same);
    }
  });
  await from.outbox.bulkDelete(entries.map(({ n }) => n));
}
