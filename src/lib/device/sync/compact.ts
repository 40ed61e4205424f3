import type { Replica } from '../replica';
import { deleteChunks, packed, RECORDS_PER_CHUNK, writeChunks } from '../store/chunks';
import { eraseFromLog } from './erase';

/** Every pull adds a chunk. This many more than the records need are let be. */
const SPARE_CHUNKS = 200;
/** So are as many outdated records as there are records, and at least this many. */
const SPARE_RECORDS = 200;

/** Rewrites the chunks without outdated records, when there are many or some must be erased. */
export async function compactIfDue(replica: Replica): Promise<void> {
  const { store, space, view } = replica;
  const { state } = replica.snapshot;
  const spare = state.top - state.floor - view.confirmed.size / RECORDS_PER_CHUNK;
  const isBloated = replica.outdatedRecords > Math.max(SPARE_RECORDS, view.confirmed.size);
  if (state.stale || !(state.dirty || isBloated || spare >= SPARE_CHUNKS)) return;

  const texts = await packed([...view.confirmed.all()]);
  await replica.write(() =>
    store.applyReply(state, async () => {
      // The new chunks are no more than the old, so they fit below `top`, and tabs that have read
      // that far need not read anything again.
      await deleteChunks(store, space, state.top);
      await writeChunks(store, space, 0, texts);
      if (state.dirty) await eraseFromLog(replica);
      return { floor: state.top, dirty: false };
    })
  );
}
