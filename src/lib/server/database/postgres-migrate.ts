import { sql } from 'kysely';
import type { Log } from '../log';
import type { Database } from './database';
import { STEPS, stepsDue } from './migrations';
import type { Queries } from './tables';

/** What SQLite keeps in its file's header and in the server's memory. */
const OWN_TABLES = `
  create table schema_version (version integer not null);
  insert into schema_version values (0);
  create table attempts (key text primary key, points integer not null, expire bigint)`;

/** SQLite's integers have 64 bits, and it compares text by its bytes, which cursors rely on. */
const translated = (step: string): string =>
  step
    .replace(/\binteger\b/g, 'bigint')
    .replace(/\btext\b/g, 'text collate "C"')
    .replace(/\bblob\b/g, 'bytea')
    .replace(/\) strict(, without rowid)?/g, ')');

async function ask<T>(db: Queries, expression: string): Promise<T> {
  const { rows } = await sql.raw<{ answer: T }>(`select (${expression}) as answer`).execute(db);
  return rows[0]?.answer as T;
}

export const versionOf = (db: Queries): Promise<number> =>
  ask(db, 'select version from schema_version');

/** Copies every table to a schema of its own, unless the operator has made one of that name. */
async function keepCopy(db: Queries, version: number): Promise<string> {
  const copy = `${await ask<string>(db, 'current_schema()')}_version_${version}`;
  const taken = await sql`select from pg_namespace where nspname = ${copy}`.execute(db);
  if (taken.rows.length) return copy;
  const { rows } = await sql<{ name: string }>`
    select tablename as name from pg_tables where schemaname = current_schema()`.execute(db);
  const tables = rows.map(({ name }) => sql.id(name));
  // Instances that still run the older version must not write between one table and the next.
  await sql`lock table ${sql.join(tables)} in share mode`.execute(db);
  await sql`create schema ${sql.id(copy)}`.execute(db);
  for (const table of tables) {
    await sql`create table ${sql.id(copy)}.${table} as table ${table}`.execute(db);
  }
  return copy;
}

async function migrate(db: Queries, log: Log, steps: readonly string[]): Promise<void> {
  // Instances that start together take turns, however long the first one needs.
  await sql`set local lock_timeout = 0`.execute(db);
  await ask(db, "pg_advisory_xact_lock(hashtext('satchel ' || current_schema()))");
  const encoding = await ask<string>(db, "current_setting('server_encoding')");
  if (encoding !== 'UTF8') throw new Error(`Its encoding must be UTF8, not ${encoding}.`);
  const isKnown = await ask<boolean>(
    db,
    `exists (select from pg_tables
       where schemaname = current_schema() and tablename = 'schema_version')`
  );
  if (!isKnown) await sql.raw(OWN_TABLES).execute(db);

  const from = await versionOf(db);
  const due = stepsDue(from, steps);
  if (!due.length) return;
  if (from) log('migrating', { from, to: steps.length, copy: await keepCopy(db, from) }, 'info');
  for (const step of due) await sql.raw(translated(step)).execute(db);
  await sql`update schema_version set version = ${steps.length}`.execute(db);
}

/** Applies the steps that are due, all or none, after copying the tables. */
export function migratePostgres(database: Database, log: Log, steps = STEPS): Promise<void> {
  return database.alone((db) =>
    db
      .transaction()
      .setIsolationLevel('read committed')
      .execute((inside) => migrate(inside, log, steps))
  );
}
