import { setTimeout as pause } from 'node:timers/promises';
import { Kysely, sql, type IsolationLevel } from 'kysely';
import pg from 'pg';
import { RateLimiterPostgres } from 'rate-limiter-flexible';
import type { SpaceId } from '$lib/model/record';
import type { Log } from '../log';
import type { Database, Rate, Signal, SpacesWork, Watcher, Work } from './database';
import { dialectFor } from './postgres-dialect';
import { versionOf } from './postgres-migrate';
import { listen, SignalSender } from './postgres-signals';
import type { Queries, Tables } from './tables';

/** A serialization failure and a deadlock. */
const COLLISIONS = ['40001', '40P01'];
const MOST_ATTEMPTS = 20;

/** One instance's share of a database that any number of them use at once. */
export class PostgresDatabase implements Database {
  readonly #kysely: Queries;
  readonly #signals: SignalSender;

  constructor(
    readonly pool: pg.Pool,
    private readonly log: Log
  ) {
    this.#kysely = new Kysely<Tables>({ dialect: dialectFor(pool) });
    this.#signals = new SignalSender(pool, log);
  }

  alone<T>(work: Work<T>): Promise<T> {
    return this.#kysely.connection().execute(work);
  }

  read<T>(work: Work<T>): Promise<T> {
    return this.#transaction('repeatable read', work);
  }

  write<T>(work: Work<T>): Promise<T> {
    return this.#transaction('serializable', work);
  }

  writeSpace<T>(space: SpaceId, work: Work<T>): Promise<T> {
    // At this level each statement after the lock sees all that its last holder did.
    return this.#transaction('read committed', async (db) => {
      await db.selectFrom('spaces').select('id').where('id', '=', space).forNoKeyUpdate().execute();
      return work(db);
    });
  }

  writeFreeSpaces<T>(spaces: readonly SpaceId[], work: SpacesWork<T>): Promise<T> {
    return this.#transaction('read committed', async (db) => {
      const wanted = db.selectFrom('spaces').select('id').where('id', 'in', spaces);
      const free = await wanted.forNoKeyUpdate().skipLocked().execute();
      return work(
        db,
        free.map(({ id }) => id)
      );
    });
  }

  continueNumbers(db: Queries): Promise<unknown> {
    const sequence = sql`pg_get_serial_sequence('records', 'number')`;
    return sql`select setval(${sequence}, max(number)) from records`.execute(db);
  }

  limiter(keyPrefix: string, rate: Rate): RateLimiterPostgres {
    const store = { storeClient: this.pool, storeType: 'pool', tableName: 'attempts' };
    return new RateLimiterPostgres({ ...rate, ...store, keyPrefix, tableCreated: true });
  }

  signal(signal: Signal): void {
    this.#signals.send(signal);
  }

  watch(watcher: Watcher): () => void {
    return listen(this.pool, watcher, this.log);
  }

  version(): Promise<number> {
    return this.alone(versionOf);
  }

  /** Old row versions go when PostgreSQL next vacuums the table. */
  async forgetErased(): Promise<void> {}

  async close(): Promise<void> {
    await this.#signals.finish();
    if (!this.pool.ending) await this.pool.end();
  }

  async #transaction<T>(level: IsolationLevel, work: Work<T>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.#kysely.transaction().setIsolationLevel(level).execute(work);
      } catch (error) {
        const collided = error instanceof pg.DatabaseError && COLLISIONS.includes(error.code ?? '');
        if (!collided || attempt === MOST_ATTEMPTS) throw error;
        await pause(Math.random() * 10 * attempt);
      }
    }
  }
}
