import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  existsSync,
  mkdirSync,
  openSync
} from 'node:fs';
import { join } from 'node:path';
import Sqlite, { type Database as Connection, type Statement } from 'better-sqlite3';
import { causeOf } from '../error-cause';
import type { Log } from '../log';
import { lockFolder } from './folder-lock';
import { SqliteDatabase } from './sqlite-database';
import { applySteps, migrateSqlite } from './sqlite-migrate';

/** better-sqlite3 blocks the whole process while it waits for another one's lock. */
const BUSY_TIMEOUT_MS = 1_000;
const MOST_STATEMENTS = 300;
const CHECKPOINT_PAGES = 4_000;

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

function connect(source: string | Buffer, log?: Log): Connection {
  const connection = new Sqlite(source, { timeout: BUSY_TIMEOUT_MS });
  try {
    // Otherwise purged records, deleted accounts and replaced tables stay readable in free pages.
    connection.pragma('secure_delete = ON');
    migrateSqlite(connection, log);
  } catch (error) {
    connection.close();
    throw error;
  }
  connection.pragma('journal_mode = WAL');
  connection.pragma('synchronous = FULL');
  connection.pragma('foreign_keys = ON');
  // What a statement may have to undo is no part of durability, and would go to a file.
  connection.pragma('temp_store = MEMORY');
  // Every push changes the same few pages of its space, and a checkpoint copies each only once.
  connection.pragma(`wal_autocheckpoint = ${CHECKPOINT_PAGES}`);
  reuseStatements(connection);
  return connection;
}

/** Opens a database file, or the bytes of one in memory, and brings its schema up to date. */
export const openSqlite = (source: string | Buffer): SqliteDatabase =>
  new SqliteDatabase(connect(source));

/** For a file from `createDraftFile`. It keeps no log beside it, and is flushed when it is moved. */
export function openDraft(file: string): SqliteDatabase {
  const connection = new Sqlite(file);
  try {
    connection.pragma('journal_mode = MEMORY');
    connection.pragma('synchronous = OFF');
    connection.pragma('secure_delete = ON');
    connection.transaction(() => applySteps(connection)).immediate();
  } catch (error) {
    connection.close();
    throw error;
  }
  return new SqliteDatabase(connection);
}

export const databaseFile = (folder: string): string => join(folder, 'satchel.db');

/** Creates what is missing. SQLite gives its side files the permissions of the main one. */
export function openDataFolder(folder: string, log?: Log): SqliteDatabase {
  const file = databaseFile(folder);
  let unlock: (() => void) | undefined;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    // SQLite would open a file that it cannot write to, and fail only at the first edit.
    accessSync(folder, constants.W_OK);
    unlock = lockFolder(folder, 'shared');
    if (existsSync(file)) accessSync(file, constants.W_OK);
    else closeSync(openSync(file, 'a', 0o600));
    chmodSync(file, 0o600);
    const database = new SqliteDatabase(connect(file, log), unlock, log);
    // The last process may have ended with that still to do.
    void database.forgetErased();
    return database;
  } catch (error) {
    unlock?.();
    if (!(error instanceof Error && 'code' in error)) throw error;
    throw new Error(`Cannot keep data in ${folder}: ${causeOf(error)}.`, { cause: error });
  }
}
