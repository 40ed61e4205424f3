import type { Collection } from 'dexie';
import { groupsOf } from '$lib/model/groups';
import { sizeOf, type MutationId } from '$lib/model/mutation';
import type { Verdict } from '$lib/model/protocol';
import type { SpaceId } from '$lib/model/record';
import { UNDATED } from './log';
import type { Acknowledged, Entry, LogRow, Store } from './store';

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
export function nextBatch(
  store: Store,
  space: SpaceId,
  most: { entries: number; bytes: number }
): Promise<Entry[]> {
  const ENVELOPE_BYTES = 100;
  return store.transaction('r', store.outbox, async () => {
    // All at once may be far too much, so it reads as many as the sizes so far leave room for.
    for (let count = 1; ;) {
      const entries = await entriesWith(store, space, 'waiting').limit(count).toArray();
      let bytes = 0;
      const fitting = entries.findIndex(
        ({ ops }) => (bytes += sizeOf(ops) + ENVELOPE_BYTES) > most.bytes
      );
      if (fitting >= 0) return entries.slice(0, fitting || 1);
      const room = Math.min(Math.floor((count * most.bytes) / bytes), count * 32, most.entries);
      if (entries.length < count || room <= count) return entries;
      count = room;
    }
  });
}

/** Accepted entries move to the log, as the row that is returned. Call it in a transaction. */
export async function recordVerdicts(
  store: Store,
  space: SpaceId,
  judged: readonly (readonly [Entry, Verdict])[]
): Promise<LogRow | undefined> {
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
  if (!first || !last) return undefined;

  // One range is far quicker to delete than its keys one by one.
  if (last.n - first.n + 1 === mutations.length) {
    await store.outbox.where(':id').between(first.n, last.n, true, true).delete();
  } else await store.outbox.bulkDelete(mutations.map(({ n }) => n));
  const highest = (key: 'seq' | 'at'): number => Math.max(...mutations.map((one) => one[key]));
  const at = judged.some(([entry]) => entry.at !== undefined) ? UNDATED : highest('at');
  const row = { space, seq: highest('seq'), at, mutations };
  return { ...row, key: await store.log.add(row) };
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

/** An import's entries would not all fit in a phone's memory twice. */
const ENTRIES_PER_STEP = 20;
const MOST_STEPS = 20;

/**
 * Moves what was saved in another database into an account's outbox. Two databases share no
 * transaction, so a crash may leave an entry in both; its id makes the server apply it once.
 * @param space is for entries that were saved without an account. Others keep theirs.
 */
export async function moveOutbox(from: Store, to: Store, space?: SpaceId): Promise<void> {
  const keys = await from.outbox.toCollection().primaryKeys();
  const [present, seen] = [new Set<MutationId>(), new Set<number>()];
  for (const some of groupsOf(
    keys,
    Math.max(ENTRIES_PER_STEP, Math.ceil(keys.length / MOST_STEPS))
  )) {
    const entries = await entriesAt(from, some);
    await to.writing(async () => {
      // Another tab may be moving them too.
      const others = (await to.outbox.toCollection().primaryKeys()).filter((n) => !seen.has(n));
      for (const { n, id } of await entriesAt(to, others)) {
        seen.add(n);
        present.add(id);
      }
      for (const entry of entries.filter(({ id }) => !present.has(id))) {
        const { id, ops, time } = entry;
        // Without its number, it goes to the end.
        const same = { ...entry, n: undefined };
        seen.add(await to.outbox.add(space ? { id, ops, time, space, status: 'waiting' } : same));
      }
    });
  }
  if (!keys.length) return;
  await from.writing(async () => {
    await from.outbox.bulkDelete(keys);
    // The startup cache has copies of what they made.
    await from.chunks.filter(({ n }) => !n).delete();
  });
}
