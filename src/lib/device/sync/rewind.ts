import { v4 as randomId } from 'uuid';
import type { Replica } from '../replica';
import { inSpace, type Entry, type SpaceState } from '../store/store';

/**
 * The server was restored from a backup. Everything that it acknowledged in the last 30 days goes
 * back in the outbox, in its old place and with its old stamp, and the next pull starts from
 * nothing. Until then the device goes on showing the copy that it has.
 */
export async function rewind(replica: Replica, before: SpaceState): Promise<void> {
  const { store, space } = replica;
  await replica.write(() =>
    store.applyReply(before, async (state) => {
      const log = store.log.where('[space+seq]').between(...inSpace(space));
      const entries = (await log.toArray())
        .flatMap(({ mutations }) => mutations)
        .filter(({ ops }) => ops.length)
        .map(({ seq, ...mutation }): Entry => ({
          ...mutation,
          space,
          status: 'waiting',
          resent: true,
          inCopy: state.stale ? mutation.inCopy : seq <= state.seq
        }));
      await store.outbox.bulkPut(entries);
      await log.delete();
      return { epoch: randomId(), seen: null, seq: 0, stale: true };
    })
  );
}
