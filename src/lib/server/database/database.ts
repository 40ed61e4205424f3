import type { Database as Connection } from 'better-sqlite3';
import type { RateLimiterAbstract } from 'rate-limiter-flexible';
import type { Notice } from '$lib/model/protocol';
import type { AccountId, SpaceId } from '$lib/model/record';
import type { Queries } from './tables';

/** Must not wait for anything but its own queries: the connection is its alone meanwhile. */
export type Work<T> = (db: Queries) => Promise<T>;

export type SpacesWork<T> = (db: Queries, free: readonly SpaceId[]) => Promise<T>;

/** What one process tells the others that use the same database. */
export type Signal =
  | { readonly changed: Notice }
  | { readonly loginEnded: string }
  | { readonly rosterChanged: AccountId };

export interface Watcher {
  receive(signal: Signal): void;
  /** Something may have happened without a signal. */
  catchUp(): void;
}

/** So many attempts in so many seconds. */
export interface Rate {
  readonly points: number;
  readonly duration: number;
}

/** All that differs between SQLite and PostgreSQL. Queries are the same for both. */
export interface Database {
  /** SQLite's, for Lucia's adapter, to be used only inside a piece of work. */
  readonly connection?: Connection;

  /** Runs outside any transaction, so each statement stands alone. */
  alone<T>(work: Work<T>): Promise<T>;

  /** Sees one state of the database, even while others write. */
  read<T>(work: Work<T>): Promise<T>;

  /**
   * Lands whole or not at all, as if no other `write` ran meanwhile, and resolves once it is on
   * disk. After a collision the work runs again, so it must do nothing but query.
   */
  write<T>(work: Work<T>): Promise<T>;

  /**
   * A write that waits its turn for one space, and so seldom collides. Whatever changes a space,
   * or who may change it, goes through here. Rows outside the space may change while it runs.
   */
  writeSpace<T>(space: SpaceId, work: Work<T>): Promise<T>;
  /** The same for several spaces, without a wait. The work is told which of them it has got. */
  writeFreeSpaces<T>(spaces: readonly SpaceId[], work: SpacesWork<T>): Promise<T>;
  /** Call it after rows were written with their numbers, for new rows to get others. */
  continueNumbers?(db: Queries): Promise<unknown>;

  /** Counts attempts for every server that uses this database. */
  limiter(name: string, rate: Rate): RateLimiterAbstract;

  /** Returns at once. The signal may be lost, and may also come back to its sender. */
  signal(signal: Signal): void;

  /** Reports what other processes do, until the returned function is called. */
  watch(watcher: Watcher): () => void;

  /** The schema's version, read afresh. */
  version(): Promise<number>;

  /**
   * Drops older copies of what has been erased, as far as the database allows. It never fails or
   * waits for a reader: what cannot be done now is done as soon as it can be.
   */
  forgetErased(): Promise<void>;

  close(): Promise<void>;
}
