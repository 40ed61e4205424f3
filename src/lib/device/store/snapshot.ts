import type { SpaceId } from '$lib/model/record';
import type { RecordTable } from '$lib/model/table';
import { readChunks } from './chunks';
import { entriesAt, entriesWith, stoppedEntries } from './outbox';
import {
  inSpace,
  type Acknowledged,
  type Entry,
  type LogRow,
  type Saved,
  type SpaceState,
  type Store
} from './store';

/** A space as one transaction saw it. */
export interface Snapshot {
  readonly state: SpaceState;
  /** Whether `chunks` is all of them, or only those since the snapshot before. */
  readonly whole: boolean;
  readonly chunks: readonly string[];
  readonly waiting: readonly Entry[];
  /** Log rows by key, for as long as the chunks lack something in them. */
  readonly unpulled: ReadonlyMap<number, readonly Acknowledged[]>;
  /** Refused and held entries. */
  readonly stopped: readonly Entry[];
  readonly missing: number;
}

/** The chunks that this tab has just stored, with their records. */
export interface Pulled {
  readonly before: SpaceState;
  readonly texts: readonly string[];
  readonly records: RecordTable;
}

/** What this tab has just stored, and so need not read back. */
export interface Written {
  readonly pulled?: Pulled;
  readonly logged?: Pick<LogRow, 'key' | 'mutations'>;
}

/** Whether they are still the newest chunks, and all of those after number `read`. */
const areAllNew = ({ before, texts }: Pulled, now: SpaceState, read: number): boolean =>
  now.epoch === before.epoch &&
  now.replies === before.replies + 1 &&
  now.top === read + texts.length;

/** Reads only what `previous` lacks. A mutation that is in both is the same object in both. */
export async function readSnapshot(
  store: Store,
  space: SpaceId,
  previous?: Snapshot,
  { pulled, logged }: Written = {}
): Promise<Snapshot> {
  const snapshot = await store.reading(async () => {
    const state = await store.spaces.get(space);
    if (!state) return undefined;
    const known = previous?.state.epoch === state.epoch ? previous : undefined;
    const whole = !known || known.state.top < state.floor;
    const read = whole ? 0 : known.state.top;
    // Every tab does this after every write, so what the state rules out is not asked for.
    const isPulled = state.seq === state.seen?.seq;
    const atHand = pulled && areAllNew(pulled, state, read) ? pulled.texts : undefined;
    const noneMissing = !whole && !known.missing;
    const [chunks, waiting, unpulled, stopped, missing] = await Promise.all([
      atHand ?? (read < state.top ? readChunks(store, space, read) : []),
      readWaiting(store, space, known?.waiting ?? []),
      isPulled ? new Map() : readUnpulled(store, state, known ? withRow(known, logged) : undefined),
      stoppedEntries(store, space),
      noneMissing ? 0 : countMissing(store, space)
    ]);
    return { state, whole, chunks, waiting, unpulled, stopped, missing };
  });
  if (snapshot) return snapshot;
  await store.stateOf(space);
  return readSnapshot(store, space);
}

/** Copies are added only by the download after a restore, which makes every tab read anew. */
function countMissing(store: Store, space: SpaceId): Promise<number> {
  return store.missing
    .where('[space+id]')
    .between(...inSpace(space))
    .count();
}

async function readWaiting(
  store: Store,
  space: SpaceId,
  known: readonly Entry[]
): Promise<Entry[]> {
  const keys = await entriesWith(store, space, 'waiting').primaryKeys();
  const entries = new Map(known.map((entry) => [entry.n, entry]));
  const unknown = keys.filter((n) => !entries.has(n));
  for (const entry of await entriesAt(store, unknown)) entries.set(entry.n, entry);
  return keys.flatMap((n) => entries.get(n) ?? []);
}

/** The records in the view share their values with the operations that are already in memory. */
function withRow({ unpulled, waiting }: Snapshot, row: Written['logged']): Snapshot['unpulled'] {
  if (!row) return unpulled;
  const held = new Map(waiting.map(({ id, ops }) => [id, ops]));
  const mutations = row.mutations.map((one) => ({ ...one, ops: held.get(one.id) ?? one.ops }));
  return new Map([...unpulled, [row.key, mutations]]);
}

async function readUnpulled(
  store: Store,
  { id, seq }: SpaceState,
  known: Snapshot['unpulled'] | undefined
): Promise<Snapshot['unpulled']> {
  const rows = new Map<number, readonly Acknowledged[]>();
  const keys = await store.log
    .where('[space+seq]')
    .between(...inSpace(id, seq))
    .primaryKeys();
  for (const key of keys) {
    rows.set(key, known?.get(key) ?? (await store.log.get(key))?.mutations ?? []);
  }
  return rows;
}

/** The mutations whose effect the chunks do not have yet, in the order of saving. */
export function pendingIn({ state, waiting, unpulled }: Snapshot): Saved[] {
  const acknowledged = [...unpulled.values()].flat().filter(({ seq }) => seq > state.seq);
  return [...acknowledged, ...waiting]
    .filter(({ inCopy }) => !(inCopy && state.stale))
    .sort((a, b) => a.n - b.n);
}
