import type { Collection } from 'dexie';
import { groupsOf } from '$lib/model/groups';
import type { SpaceId } from '$lib/model/record';
import { inSpace, type LogRow, type Store } from './store';

/** How long acknowledged mutations are kept, by the server's clock. */
const LOG_MS = 30 * 86_400_000;

/** For a row with held or resent mutations, whose stamps are older than their landing. */
export const UNDATED = Number.MAX_SAFE_INTEGER;

/** For a row that has only the ids of its mutations left, until the server has been told. */
const EXPIRED = -1;

/** A row of an import is large, and the page stands still while rows are read. */
const ROWS_PER_STEP = 20;

const expired = (row: LogRow): LogRow => ({
  ...row,
  at: EXPIRED,
  mutations: row.mutations.map((mutation) => ({ ...mutation, ops: [] }))
});

/** Dates the undated rows, and empties those that are too old. Call it in a transaction. */
export async function ageLog(store: Store, space: SpaceId, time: number): Promise<void> {
  await store.log.where('[space+at]').equals([space, UNDATED]).modify({ at: time });
  const old = store.log.where('[space+at]').between(...inSpace(space, EXPIRED, time - LOG_MS));
  for (const keys of groupsOf(await old.primaryKeys(), ROWS_PER_STEP)) {
    const rows = await store.log.bulkGet(keys);
    await store.log.bulkPut(rows.filter((row) => !!row).map(expired));
  }
}

export const expiredRows = (
  store: Store,
  space: SpaceId
): Collection<LogRow, number, Omit<LogRow, 'key'>> =>
  store.log.where('[space+at]').equals([space, EXPIRED]);
