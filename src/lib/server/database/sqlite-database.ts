import type { Database as Connection, Statement } from 'better-sqlite3';
import { Kysely, SqliteDialect } from 'kysely';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import type { SpaceId } from '$lib/model/record';
import type { Log } from '../log';
import { faultName } from '../rejection';
import type { Database, Rate, SpacesWork, Watcher, Work } from './database';
import { versionOf } from './sqlite-migrate';
import { emptyWal } from './sqlite-wal';
import type { Queries } from './tables';

/** How often to look for commits by another process, such as a command-line import. */
const WATCH_MS = 500;

/** How soon to try erasing again, after a reader such as a backup was in the way, or a fault. */
const ERASE_AGAIN_MS = { busy: 1_000, failed: 30_000 };

/** Lends the one connection to one piece of work at a time. */
export class SqliteDatabase implements Database {
  readonly #queries: Queries;
  readonly #inTransaction: Queries;
  #turn: Promise<unknown> = Promise.resolve();
  #erasing: NodeJS.Timeout | undefined;

  constructor(
    readonly connection: Connection,
    private readonly onClose?: () => void,
    private readonly log?: Log
  ) {
    this.#queries = new Kysely({ dialect: new SqliteDialect({ database: connection }) });
    // A full disk ends a transaction, and what other work in it went on to do would stand alone.
    const prepare = (statement: string): Statement => {
      if (!connection.inTransaction) throw new Error('The transaction has ended.');
      return connection.prepare(statement);
    };
    const database = { prepare, close(): void {} };
    this.#inTransaction = new Kysely({ dialect: new SqliteDialect({ database }) });
  }

  alone<T>(work: Work<T>): Promise<T> {
    const result = this.#turn.then(() => work(this.#queries));
    // The caller gets the failure. The next in line only needs to know that it is over.
    this.#turn = result.catch(() => undefined);
    return result;
  }

  read<T>(work: Work<T>): Promise<T> {
    return this.#transaction('begin', work);
  }

  async write<T>(work: Work<T>): Promise<T> {
    // No query really waits, so a long series of writes would keep every request from being read.
    await new Promise((resolve) => setImmediate(resolve));
    return this.#transaction('begin immediate', work);
  }

  writeSpace<T>(_space: SpaceId, work: Work<T>): Promise<T> {
    return this.write(work);
  }

  writeFreeSpaces<T>(spaces: readonly SpaceId[], work: SpacesWork<T>): Promise<T> {
    return this.#transaction('begin immediate', (db) => work(db, spaces));
  }

  limiter(keyPrefix: string, rate: Rate): RateLimiterMemory {
    return new RateLimiterMemory({ ...rate, keyPrefix });
  }

  /** Other processes notice the commit itself. */
  signal(): void {}

  watch(watcher: Watcher): () => void {
    let known: unknown;
    const look = async (): Promise<void> => {
      const version = this.connection.pragma('data_version', { simple: true });
      if (version !== known) watcher.catchUp();
      known = version;
    };
    // After a look that fails, the next one still finds the change.
    const timer = setInterval(() => void this.alone(look).catch(() => {}), WATCH_MS);
    return () => clearInterval(timer);
  }

  version(): Promise<number> {
    return this.alone(async () => versionOf(this.connection));
  }

  /** Empties the write-ahead log, which holds older copies of what has been erased. */
  forgetErased(): Promise<void> {
    return this.alone(async () => {
      clearTimeout(this.#erasing);
      if (!this.connection.open) return;
      let wait = ERASE_AGAIN_MS.busy;
      try {
        if (emptyWal(this.connection)) return;
      } catch (error) {
        this.log?.('erasing failed', { fault: faultName(error) });
        wait = ERASE_AGAIN_MS.failed;
      }
      this.#erasing = setTimeout(() => void this.forgetErased(), wait).unref();
    });
  }

  async close(): Promise<void> {
    await this.alone(async () => this.connection.close());
    this.onClose?.();
  }

  #transaction<T>(begin: string, work: Work<T>): Promise<T> {
    return this.alone(async () => {
      this.#run(begin);
      try {
        const result = await work(this.#inTransaction);
        this.#run('commit');
        return result;
      } finally {
        if (this.connection.inTransaction) this.#run('rollback');
      }
    });
  }

  #run(statement: string): void {
    this.connection.prepare(statement).run();
  }
}
