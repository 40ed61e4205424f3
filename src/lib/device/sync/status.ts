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

export interface FileBacklog {
  readonly sending: number;
  /** Those that stay on the device, with a reason. */
  readonly refused: number;
  readonly fetching: number;
  /** False while there may be more than these. */
  readonly isCurrent: boolean;
  readonly failure?: unknown;
}

const NO_FILES: FileBacklog = { sending: 0, refused: 0, fetching: 0, isCurrent: true };

const together = (a: FileBacklog, b: FileBacklog): FileBacklog => ({
  sending: a.sending + b.sending,
  refused: a.refused + b.refused,
  fetching: a.fetching + b.fetching,
  isCurrent: a.isCurrent && b.isCurrent,
  failure: a.failure ?? b.failure
});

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
  readonly files?: { readonly backlog: FileBacklog };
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
    },
    parts.map(({ files }) => files?.backlog ?? NO_FILES).reduce(together, NO_FILES)
  );
}

/** "2 changes and 1 file". Empty if there are none. */
export const changesAndFiles = (changes: number, files: number): string =>
  [changes && counted(changes, 'change'), files && counted(files, 'file')]
    .filter(Boolean)
    .join(' and ');

/** @param loop is absent without an account. */
export function syncStatus(
  { waiting, unpulled, stopped, missing }: Backlog,
  loop: Progress | undefined,
  files = NO_FILES
): SyncStatus {
  if (!loop) return { state: 'local', words: 'On this device only' };
  const { caughtUp } = loop;
  const failure = loop.failure ?? files.failure;
  const unsent = changesAndFiles(waiting.length, files.sending);
  const withWaiting = (words: string): string => (unsent ? `${words}, ${unsent} waiting` : words);

  if (failure instanceof RequestFailed) {
    const { kind, detail, message: why } = failure;
    if (['signed-out', 'other-account', 'account-deleted'].includes(detail.reason ?? '')) {
      return { state: 'signed-out', words: withWaiting('Logged out'), why };
    }
    if (kind === 'offline') return { state: 'offline', words: withWaiting('Offline'), why };
    const words = withWaiting(why.split(/\.( |$)/)[0] ?? why);
    return { state: 'attention', words, why, ...(kind === 'gate' && { isGated: true }) };
  }
  if (failure)
    return { state: 'attention', words: 'Storage problem', why: storageProblem(failure) };
  if (unsent) return { state: 'syncing', words: `Syncing, ${unsent} to send` };
  if (files.fetching)
    return { state: 'syncing', words: `Syncing, ${counted(files.fetching, 'file')} to fetch` };
  if (!caughtUp || unpulled.size || !files.isCurrent) return { state: 'syncing', words: 'Syncing' };
  if (stopped.length) {
    return { state: 'attention', words: `${counted(stopped.length, 'change')} not accepted` };
  }
  if (files.refused)
    return { state: 'attention', words: `${counted(files.refused, 'file')} not sent` };
  if (missing) return { state: 'attention', words: `${counted(missing, 'record')} to put back` };
  return { state: 'synced', words: 'Synced' };
}
