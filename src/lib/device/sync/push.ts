import { limits } from '$lib/model/limits';
import type { Changes, Verdict } from '$lib/model/protocol';
import type { Replica } from '../replica';
import { nextBatch, recordVerdicts } from '../store/outbox';
import type { Entry, LogRow, SpaceState } from '../store/store';
import { holdsPurgedContent } from './erase';
import { isProvisional } from './provisional';
import { rewind } from './rewind';
import { RequestFailed, type Transport } from './transport';

/** Small enough to get through on a poor connection. Each batch that does lets the next be larger. */
const FIRST_BATCH_BYTES = 256_000;

export interface Pushed {
  /** Once nothing is waiting. */
  readonly state: SpaceState;
  /** The last push's commit, if it was small. */
  readonly changes?: Changes;
}

/** Sends the waiting mutations, oldest first, until each has a verdict. */
export async function pushAll(replica: Replica, transport: Transport): Promise<Pushed> {
  const { store, space } = replica;
  const most = { entries: limits.mutationsPerPush as number, bytes: FIRST_BATCH_BYTES };
  let largestBytes: number = limits.mutationBytes;
  for (let changes: Changes | undefined; ;) {
    // In this order: a reply applied in between is then noticed when this one's arrives.
    const [state, batch] = await Promise.all([store.stateOf(space), nextBatch(store, space, most)]);
    if (!batch.length) return { state, changes };

    const mutations = batch.map((entry) => {
      const { id, ops, at, resent } = entry;
      return { id, ops, at, resent, ...(isProvisional(entry, state) && { provisional: true }) };
    });
    const request = { space, seen: state.seen, mutations, withChanges: true };
    const reply = await transport.push(request).catch((error) => {
      const kind = batch.length > 1 && error instanceof RequestFailed && error.kind;
      // A proxy takes less than the server does.
      if (kind === 'too-large') most.entries = Math.ceil(batch.length / 2);
      // The connection may carry no more than it did at first.
      else if (kind === 'offline' && most.bytes > FIRST_BATCH_BYTES)
        most.bytes = largestBytes = FIRST_BATCH_BYTES;
      else throw error;
    });
    if (!reply) continue;
    if ('rewound' in reply) {
      await rewind(replica, state);
      continue;
    }

    const judged = paired(batch, reply.verdicts);
    ({ changes } = reply);
    most.bytes = Math.min(most.bytes * 2, largestBytes);
    // A repeated or resent mutation may be about a purge that no later pull will mention again.
    if (replica.snapshot.state.seq !== state.seq) await replica.refresh();
    const mustErase = judged.some(
      ([{ ops }, { status }]) =>
        status === 'accepted' && ops.some((op) => holdsPurgedContent(replica.view.confirmed, op))
    );
    let logged: LogRow | undefined;
    await store.applyReply(state, async ({ dirty }) => {
      logged = await recordVerdicts(store, space, judged);
      return { seen: reply.head, dirty: dirty || mustErase };
    });
    await replica.show({ logged });
    for (const [{ sequel: followUp }] of judged) if (followUp) replica.announce(followUp.space);
  }
}

function paired(batch: readonly Entry[], verdicts: readonly Verdict[]): [Entry, Verdict][] {
  const judged = verdicts.flatMap((verdict, index): [Entry, Verdict][] => {
    const entry = batch[index];
    return entry && entry.id === verdict.id ? [[entry, verdict]] : [];
  });
  if (judged.length && judged.length === verdicts.length) return judged;
  throw new RequestFailed('proxy', 'The answer was not about the changes that were sent.');
}
