import { counted } from '$lib/model/text';
import { storageProblem } from '../store/problem';
import type { Snapshot } from '../store/snapshot';
import type { SyncLoop } from './loop';
import { RequestFailed } from './transport';

export interface SyncStatus {
  readonly state: 'local' | 'offline' | 'syncing' | 'synced' | 'attention' | 'signed-out';
  /** A few words for the indicator. */
  readonly words: string;
  /** A sentence or two about what is in the way, if something is. */
  readonly why?: string;
}

/** @param loop is absent without an account. */
export function syncStatus(
  { waiting, unpulled, stopped, missing }: Snapshot,
  loop: Pick<SyncLoop, 'caughtUp' | 'failure'> | undefined
): SyncStatus {
  if (!loop) return { state: 'local', words: 'On this device only' };
  const { failure, caughtUp } = loop;
  const changes = counted(waiting.length, 'change');
  const withWaiting = (words: string): string =>
    waiting.length ? `${words}, ${changes} waiting` : words;

  if (failure instanceof RequestFailed) {
    const { kind, detail, message: why } = failure;
    if (detail.reason && detail.reason !== 'protocol') {
      return { state: 'signed-out', words: withWaiting('Logged out'), why };
    }
    if (kind === 'offline') return { state: 'offline', words: withWaiting('Offline'), why };
    return { state: 'attention', words: withWaiting(why.split(/\.( |$)/)[0] ?? why), why };
  }
  if (failure)
    return { state: 'attention', words: 'Storage problem', why: storageProblem(failure) };
  if (waiting.length) return { state: 'syncing', words: `Syncing, ${changes} to send` };
  if (!caughtUp || unpulled.size) return { state: 'syncing', words: 'Syncing' };
  if (stopped.length) {
    return { state: 'attention', words: `${counted(stopped.length, 'change')} not accepted` };
  }
  if (missing) return { state: 'attention', words: `${counted(missing, 'record')} to put back` };
  return { state: 'synced', words: 'Synced' };
}
