import type { Mutation, MutationId, Refusal } from './mutation';
import type { AccountId, RecordId, SpaceId, Stamp, StoredRecord } from './record';

/** Both sides ignore properties that they do not know, so an addition needs no new version. */
export const PROTOCOL_VERSION = 1;

export const API_PATH = '/api/trpc';
export const EVENTS_PATH = '/api/events';

/** Every request says which protocol it speaks, and which account it believes it is. */
export const PROTOCOL_HEADER = 'x-satchel-protocol';
export const ACCOUNT_HEADER = 'x-satchel-account';

/**
 * A page cannot clear the HttpOnly login cookie. To log out offline it sets this one, and the
 * server ends the login when it next sees the two together.
 */
export const LOGGED_OUT_COOKIE = 'satchel_logged_out';

/** How often an event stream proves that it is still getting through. */
export const HEARTBEAT_MS = 20_000;

export interface Account {
  readonly id: AccountId;
  readonly username: string;
  readonly email: string;
  readonly displayName: string;
  /** The account's personal space. */
  readonly space: SpaceId;
}

/** One commit in a space's history. The token tells it from another with the same number. */
export interface Mark {
  readonly seq: number;
  readonly token: string;
}

export const sameMark = (a: Mark | null, b: Mark | null): boolean =>
  a?.seq === b?.seq && a?.token === b?.token;

interface SpaceRequest {
  readonly space: SpaceId;
  /** The highest mark that the device has been told of. */
  readonly seen: Mark | null;
}

/** The server does not have the mark that the device has seen: it was restored from a backup. */
export interface Rewound {
  readonly rewound: true;
}

export interface PushRequest extends SpaceRequest {
  readonly mutations: readonly Mutation[];
  /** Asks for `changes` in the reply. */
  readonly withChanges?: boolean;
}

/** One small commit, which spares a pull to a device that has all up to `after`. */
export interface Changes {
  readonly after: Mark;
  readonly head: Mark;
  /** As in a pull's reply. */
  readonly chunks: readonly string[];
  readonly time: number;
}

/** Mutations that the device will never send again, so that their receipts can go. */
export interface ForgetRequest {
  readonly space: SpaceId;
  readonly mutations: readonly MutationId[];
}

/** `accepted` and `refused` have a receipt and are final. `held` has none: it may be sent again. */
export type Verdict = { readonly id: MutationId; readonly at: Stamp } & (
  | { readonly status: 'accepted'; readonly seq: number }
  | { readonly status: 'refused' | 'held'; readonly refusal: Refusal }
);

export interface PushReply {
  readonly head: Mark;
  /** In the order sent. After much work the server stops early, with at least one. */
  readonly verdicts: readonly Verdict[];
  readonly changes?: Changes;
  /** With `changes`, as in a pull's reply. */
  readonly roster?: string;
}

/** A place in the order of changes: after all of commit `seq`, or after record `id` within it. */
export interface Cursor {
  readonly seq: number;
  readonly id?: RecordId;
}

export interface PullRequest extends SpaceRequest {
  readonly after: Cursor;
  /** Asks for the records as `chunks` of at most this many. */
  readonly perChunk?: number;
}

export interface PullReply {
  readonly head: Mark;
  readonly records: readonly StoredRecord[];
  /** In place of `records`: JSON arrays of them, which the server need not parse to pass on. */
  readonly chunks?: readonly string[];
  /** Where the next page starts. Without it, the pages so far add up to the state at `head`. */
  readonly next?: Cursor;
  /** The server's clock, in ms. */
  readonly time: number;
  /** The token of the account's list of shared spaces, if it has ever been in one. */
  readonly roster?: string;
}

/** What the event stream says when a space has a new commit. */
export interface Notice {
  readonly space: SpaceId;
  readonly seq: number;
  /** Only on a stream that was opened `withChanges`. */
  readonly changes?: Changes;
}

/** Added to an error reply, for the cases that a device acts on. */
export interface ErrorDetail {
  /**
   * `file-refused` is about one file, and others may get through. `file-unwanted` says that no
   * attachment names it, and `file-missing` that the server lacks its bytes.
   */
  readonly reason?:
    | 'signed-out'
    | 'other-account'
    | 'account-deleted'
    | 'protocol'
    | 'no-space'
    | 'file-refused'
    | 'file-unwanted'
    | 'file-missing';
  /** The form field that the message is about. */
  readonly field?: string;
  readonly retryAfterSeconds?: number;
}

/** One of an account's logins. */
export interface SignedInDevice {
  readonly id: string;
  readonly name: string;
  /** When it last opened the app, to within an hour. */
  readonly seen: number;
  readonly current: boolean;
}
