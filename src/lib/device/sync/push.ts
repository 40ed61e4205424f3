import { limits } from '$lib/model/limits';
import type { Verdict } from '$lib/model/protocol';
import type { Replica } from '../replica';
import { nextBatch, recordVerdicts } from '../store/outbox';
import type { Entry } from '../store/store';
import { isPurged } from './erase';
import { rewind } from './rewind';
import { RequestFailed, type Transport } from './transport';

/** Small enough to get through on a poor connection, and to show progress on a long backlog. */
const BATCH_BYTES = 256_000;

/** Sends the waiting mutations, oldest first, until each has a verdict. */
export async function pushAll(replica: Replica, transport: Transport): Promise<void> {
  const { store, space } = replica;
  const most = { entries: limits.mutationsPerPush as number, bytes: BATCH_BYTES };
  for (;;) {
    // In this order: a reply applied in between is then noticed when this one's arrives.
    const state = await store.stateOf(space);
    const batch = await nextBatch(store, space, most);
    if (!batch.length) return;

    const mutations = batch.map(({ id, ops, at, resent }) => ({ id, ops, at, resent }));
    const reply = await transport.push({ space, seen: state.seen, mutations }).catch((error) => {
      const tooLarge = error instanceof RequestFailed && error.kind === 'too-large';
      if (!tooLarge || batch.length === 1) throw error;
      // A proxy takes less than the server does.
      most.entries = Math.ceil(batch.length / 2);
    });
    if (!reply) continue;
    if ('rewound' in reply) {
      await rewind(replica, state);
      continue;
    }

    const judged = paired(batch, reply.verdicts);
    // A verdict from before the last pull may be on something that has been purged since.
    const late = judged.filter(([, one]) => one.status === 'accepted' && one.seq <= state.seq);
    if (late.length) await replica.refresh();
    const mustErase = late.some(([{ ops }]) =>
      ops.some(({ id }) => isPurged(replica.view.confirmed, id))
    );
    await replica.write(() =>
      store.applyReply(state, async ({ dirty }) => {
        await recordVerdicts(store, space, judged);
        return { seen: reply.head, dirty: dirty || mustErase };
      })
    );
  }
}

function paired(batch: readonly Entry[], verdicts: readonly Verdict[]): [Entry, Verdict][] {
  return batch.map((entry, index) => {
    const verdict = verdicts[index];
    if (verdict?.id === entry.id) return [entry, verdict];
    throw new RequestFailed('proxy', 'The answer was not about the changes that were sent.');
  });
}
