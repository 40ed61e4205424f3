import { counted } from '$lib/model/text';
import { storageProblem } from '../store/problem';
import type { Snapshot } from '../store/snapshot';
import type { KnownSpace } from '../store/store';
import type { SyncLoop } from './loop';
import { RequestFailed } from './transport';

export interface SyncStatus {
  readonly state: 'local' | 'offline' | 'syncing' | 'synced' | 'attention' | 'signed-out';
  /** A few words for the indicator. */
  readonly words: string;
  /** A sentence or two about what is in the way, if something is. */
  readonly why?: string;
  /** Logging in to a gate in front of the server may help. */
  readonly isGated?: boolean;
}

export type Progress = Pick<SyncLoop, 'caughtUp' | 'failure'>;

interface Backlog {
  readonly waiting: { readonly length: number };
  readonly stopped: { readonly length: number };
  readonly unpulled: { readonly size: number };
  readonly missing: number;
}

/** One space's part in the status of all. */
interface Part {
  readonly replica: { readonly snapshot: Snapshot };
  readonly progress: Progress | undefined;
  readonly shared: KnownSpace | undefined;
}

/** What waits in a space that the account has left will never be sent, and counts as stopped. */
export function overallStatus(parts: readonly Part[], areAllOpen: boolean): SyncStatus {
  const left = parts.filter(({ shared }) => shared?.lost === 'left');
  const active = parts.filter((part) => !left.includes(part));
  const sum = (some: readonly Part[], count: (snapshot: Snapshot) => number): number =>
    some.reduce((total, { replica }) => total + count(replica.snapshot), 0);
  const waitingIn = (some: readonly Part[]): number => sum(some, ({ waiting }) => waiting.length);
  // The trouble of a space that is syncing, such as being offline, comes before a lost one's.
  const failed = active.filter(({ progress }) => progress?.failure);
  const first = failed.find(({ shared }) => !shared?.lost) ?? failed[0];
  return syncStatus(
    {
      waiting: { length: waitingIn(active) },
      stopped: { length: sum(parts, ({ stopped }) => stopped.length) + waitingIn(left) },
      unpulled: { size: sum(active, ({ unpulled }) => unpulled.size) },
      missing: sum(active, ({ missing }) => missing)
    },
    {
      caughtUp: areAllOpen && active.every(({ progress }) => progress?.caughtUp),
      failure: first?.progress?.failure
    }
  );
}

/** @param loop is absent without an account. */
export function syncStatus(
  { waiting, unpulled, stopped, missing }: Backlog,
  loop: Progress | undefined
): SyncStatus {
  if (!loop) return { state: 'local', words: 'On this device only' };
  const { failure, caughtUp } = loop;
  const changes = counted(waiting.length, 'change');
  const withWaiting = (words: string): string =>
    waiting.length ? `${words}, ${changes} waiting` : words;

  if (failure instanceof RequestFailed) {
    const { kind, detail, message: why } = failure;
    if (detail.reason && detail.reason !== 'protocol' && detail.reason !== 'no-space') {
      return { state: 'signed-out', words: withWaiting('Logged out'), why };
    }
    if (kind === 'offline') return { state: 'offline', words: withWaiting('Offline'), why };
    const words = withWaiting(why.split(/\.( |$)/)[0] ?? why);
    return { state: 'attention', words, why, ...(kind === 'gate' && { isGated: true }) };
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
