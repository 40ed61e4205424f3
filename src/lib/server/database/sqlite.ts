import { chmodSync, closeSync, mkdirSync, openSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite, { type Database as Connection, type Statement } from 'better-sqlite3';
import { migrate } from './migrations';

/** better-sqlite3 blocks the whole process while it waits for another one's lock. */
const BUSY_TIMEOUT_MS = 1_000;
const MOST_STATEMENTS = 300;

/** Kysely and Lucia prepare every query anew, which costs more than running most of them. */
function reuseStatements(connection: Connection): void {
  const prepare = connection.prepare.bind(connection);
  const statements = new Map<string, Statement>();
  connection.prepare = ((source: string) => {
    if (statements.size > MOST_STATEMENTS) statements.clear();
    const statement = statements.get(source) ?? prepare(source);
    statements.set(source, statement);
    return statement;
  }) as Connection['prepare'];
}

/** Opens a database file, or the bytes of one in memory, and brings its schema up to date. */
export function openSqlite(source: string | Buffer): Connection {
  const connection = new Sqlite(source, { timeout: BUSY_TIMEOUT_MS });
  try {
    migrate(connection);
  } catch (error) {
    connection.close();
    throw error;
  }
  connection.pragma('journal_mode = WAL');
  connection.pragma('synchronous = FULL');
  connection.pragma('foreign_keys = ON');
  // Otherwise purged records and deleted accounts stay readable in the file's free pages.
  connection.pragma('secure_delete = ON');
  reuseStatements(connection);
  return connection;
}

export const databaseFile = (folder: string): string => join(folder, 'satchel.db');

/** Creates what is missing. SQLite gives its side files the permissions of the main one. */
export function openDataFolder(folder: string): Connection {
  const file = databaseFile(folder);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  closeSync(openSync(file, 'a', 0o600));
  chmodSync(file, 0o600);
  return openSqlite(file);
}
