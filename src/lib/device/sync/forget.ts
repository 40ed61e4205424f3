import { groupsOf } from '$lib/model/groups';
import { limits } from '$lib/model/limits';
import type { Replica } from '../replica';
import { expiredRows } from '../store/log';
import { RequestFailed, type Transport } from './transport';

/** Fewer are not worth a request. */
const FEWEST_ROWS = 50;

/** Tells the server which mutations have left the log for good, so that it drops their receipts. */
export async function forgetExpired(
  { store, space }: Replica,
  transport: Transport
): Promise<void> {
  if ((await expiredRows(store, space).count()) < FEWEST_ROWS) return;
  const rows = await expiredRows(store, space).toArray();
  const ids = rows.flatMap(({ mutations }) => mutations.map(({ id }) => id));
  try {
    for (const mutations of groupsOf(ids, limits.mutationsPerPush)) {
      await transport.forget({ space, mutations });
    }
  } catch (error) {
    // Every edit is synced all the same, and the next round tries again.
    if (error instanceof RequestFailed) return;
    throw error;
  }
  await store.log.bulkDelete(rows.map(({ key }) => key));
}
