import type { Database as Connection } from 'better-sqlite3';
import { Kysely, SqliteDialect } from 'kysely';
import type { Queries, Tables } from './tables';

/** Must not wait for anything but its own queries: the connection is its alone meanwhile. */
export type Work<T> = (db: Queries) => Promise<T>;

interface Write {
  readonly work: Work<unknown>;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

const MOST_WRITES_PER_COMMIT = 200;

/** Lends the one connection to one piece of work at a time. */
export class Database {
  readonly #kysely: Queries;
  readonly #writes: Write[] = [];

  /** @param connection is public for Lucia's adapter, to be used only inside a piece of work. */
  constructor(readonly connection: Connection) {
    this.#kysely = new Kysely<Tables>({ dialect: new SqliteDialect({ database: connection }) });
  }

  /** Runs outside any transaction, so each statement stands alone. */
  alone<T>(work: Work<T>): Promise<T> {
    return this.#kysely.connection().execute(work);
  }

  /** Sees one state of the database, even while another process writes. */
  read<T>(work: Work<T>): Promise<T> {
    return this.#transaction('begin', work);
  }

  /**
   * Lands whole or not at all, and resolves once it is on disk. Writes that arrive together share
   * one commit, since flushing the disk costs far more than they do.
   */
  write<T>(work: Work<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.#writes.push({ work, resolve, reject }) === 1) setImmediate(() => this.#commit());
    });
  }

  /** Changes whenever another process has written. */
  foreignVersion(): Promise<unknown> {
    return this.alone(async () => this.connection.pragma('data_version', { simple: true }));
  }

  /** Empties the write-ahead log, which holds older copies of what has been erased. */
  async forgetErased(): Promise<void> {
    await this.alone(async () => this.connection.pragma('wal_checkpoint(TRUNCATE)'));
  }

  async close(): Promise<void> {
    await this.alone(async () => this.connection.close());
  }

  async #commit(): Promise<void> {
    const group = this.#writes.splice(0, MOST_WRITES_PER_COMMIT);
    if (this.#writes.length) setImmediate(() => this.#commit());
    try {
      const answers = await this.#transaction('begin immediate', async (db) => {
        const answers = [];
        for (const write of group) answers.push(await this.#attempt(db, write));
        return answers;
      });
      for (const answer of answers) answer();
    } catch (error) {
      for (const write of group) write.reject(error);
    }
  }

  /** Returns what tells the writer its outcome, to be called after the commit. */
  async #attempt(db: Queries, write: Write): Promise<() => void> {
    this.#run('savepoint work');
    try {
      const result = await write.work(db);
      this.#run('release work');
      return () => write.resolve(result);
    } catch (error) {
      // A full disk ends the whole transaction, and takes the group's other writes with it.
      if (!this.connection.inTransaction) throw error;
      this.#run('rollback to work');
      this.#run('release work');
      return () => write.reject(error);
    }
  }

  #transaction<T>(begin: string, work: Work<T>): Promise<T> {
    return this.alone(async (db) => {
      this.#run(begin);
      try {
        const result = await work(db);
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
