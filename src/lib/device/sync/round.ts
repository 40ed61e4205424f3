import type { Changes } from '$lib/model/protocol';
import type { Replica } from '../replica';
import { release } from '../store/outbox';
import type { Entry } from '../store/store';
import { compactIfDue } from './compact';
import { forgetExpired } from './forget';
import { pullAll } from './pull';
import { pushAll, type Pushed } from './push';
import { RequestFailed, type Transport } from './transport';

/** Lets the chosen held mutations be sent again. False if there were none. */
export async function releaseHeld(
  replica: Replica,
  chosen: (entry: Entry) => boolean
): Promise<boolean> {
  const entries = replica.snapshot.stopped.filter((one) => one.status === 'held' && chosen(one));
  if (entries.length) await replica.write((store) => release(store, entries));
  return entries.length > 0;
}

/**
 * Pushes and pulls until nothing is waiting and the device has the server's state. Any number of
 * tabs may run it at once, and it may be cut off anywhere.
 * @param announced are the server's latest commits, as events bring them.
 */
export async function syncRound(
  replica: Replica,
  transport: Transport,
  announced: readonly Changes[] = []
): Promise<void> {
  await replica.load();
  // Once a round, since the role that the device knows of may be out of date.
  let mayRetryForbidden = true;
  const mayLand = ({ refusal }: Entry): boolean =>
    refusal?.code === 'missing'
      ? !!replica.view.confirmed.get(refusal.other ?? '')
      : refusal?.code === 'forbidden' && mayRetryForbidden && replica.actor.role !== 'viewer';
  const released = (): Promise<boolean> =>
    releaseHeld(replica, mayLand).finally(() => (mayRetryForbidden = false));

  let stuck: RequestFailed | undefined;
  let pushed: Pushed;
  do {
    pushed = await pushAll(replica, transport).catch(async (error) => {
      // One change that a proxy will not let through must not keep others' changes out too.
      if (!(error instanceof RequestFailed && error.kind === 'too-large')) throw error;
      stuck = error;
      return { state: await replica.store.stateOf(replica.space) };
    });
    if (stuck && pushed.state.stale) break;
  } while (
    !(await pullAll(replica, transport, pushed.state, announced.concat(pushed.changes ?? []))) ||
    (await released())
  );
  if (stuck) throw stuck;

  // A purge is the one thing that makes room in a full account.
  const madeRoom = replica.snapshot.state.dirty;
  if (madeRoom) await releaseHeld(replica, ({ refusal }) => refusal?.code === 'full');
  // Only now, since it clears the only sign of that purge.
  await compactIfDue(replica);
  await forgetExpired(replica, transport);
}
