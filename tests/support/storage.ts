import { copyTables, tableKeys } from '$lib/server/database/copy';
import type { Database } from '$lib/server/database/database';
import type { PostgresDatabase } from '$lib/server/database/postgres-database';
import { openSqlite } from '$lib/server/database/sqlite';
import type { SqliteDatabase } from '$lib/server/database/sqlite-database';
import { createLog } from '$lib/server/log';
import { emptyPostgres, POSTGRES } from './postgres';

/** A test's database, across restarts. A backup is the bytes of a SQLite file, for both kinds. */
export interface Storage {
  /** Drops the database that is open, and opens an empty one or a backup. */
  open(backup?: Buffer): Promise<Database>;
  reopen(): Promise<Database>;
  backup(): Promise<Buffer>;
  /** Adds a hook, which lasts until the next opening. */
  beforeStatements(hook: (text: string) => void): void;
  close(): Promise<void>;
}

function inMemory(): Storage {
  let database: SqliteDatabase;
  const open = async (backup?: Buffer) => {
    database?.connection.close();
    return (database = openSqlite(backup ?? ':memory:'));
  };
  return {
    open,
    reopen: () => open(database.connection.serialize()),
    backup: async () => database.connection.serialize(),
    beforeStatements(hook) {
      const { prepare } = database.connection;
      database.connection.prepare = ((text: string) => {
        hook(text);
        return prepare(text);
      }) as typeof prepare;
    },
    close: async () => void database.connection.close()
  };
}

async function onPostgres(url: string): Promise<Storage> {
  const { openPostgres } = await import('$lib/server/database/postgres');
  const database: PostgresDatabase = await openPostgres(url, createLog());
  const hooks: ((text: string) => void)[] = [];
  const hooked = new WeakSet();
  database.pool.on('acquire', (client) => {
    if (hooked.has(client)) return;
    hooked.add(client);
    const query = client.query.bind(client);
    client.query = (statement, ...rest) => {
      for (const hook of hooks) hook(statement.text ?? statement);
      return query(statement, ...rest);
    };
  });
  // An instance keeps nothing of its own, so one pool can stand for each that follows.
  const reopen = async () => {
    hooks.length = 0;
    return database;
  };
  return {
    reopen,
    async open(backup) {
      await reopen();
      const tables = [...tableKeys().keys(), 'attempts'].reverse();
      await database.pool.query(tables.map((table) => `delete from ${table}`).join(';'));
      if (backup) {
        const source = openSqlite(backup);
        await copyTables(source, database).finally(() => source.close());
      }
      return database;
    },
    async backup() {
      const paused = hooks.splice(0);
      const copy = openSqlite(':memory:');
      // SQLite's own `write` waits for `setImmediate`, which the simulation holds.
      await copyTables(database, { write: (work) => copy.alone(work) });
      hooks.push(...paused);
      const bytes = copy.connection.serialize();
      await copy.close();
      return bytes;
    },
    beforeStatements: (hook) => void hooks.push(hook),
    close: () => database.close()
  };
}

export const createStorage = async (inTurn: boolean) =>
  POSTGRES ? onPostgres(`${await emptyPostgres()}${inTurn ? '&pool=1' : ''}`) : inMemory();
