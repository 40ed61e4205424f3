import type { SpaceId } from '$lib/model/record';
import { inSpace, type Store } from './store';

/** How long acknowledged mutations are kept, by the server's clock. */
const LOG_MS = 30 * 86_400_000;

/** For a row with held or resent mutations, whose stamps are older than their landing. */
export const UNDATED = Number.MAX_SAFE_INTEGER;

/** Dates the undated rows, and drops those that are too old. Call it in a transaction. */
export async function ageLog(store: Store, space: SpaceId, time: number): Promise<void> {
  await store.log.where('[space+at]').equals([space, UNDATED]).modify({ at: time });
  await store.log
    .where('[space+at]')
    .between(...inSpace(space, -1, time - LOG_MS))
    .delete();
}
