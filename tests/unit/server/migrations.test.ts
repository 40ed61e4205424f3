import { readdirSync, readFileSync, statSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { SCHEMA_VERSION, STEPS } from '$lib/server/database/migrations';
import { databaseFile, openDataFolder, openSqlite } from '$lib/server/database/sqlite';
import { applySteps, migrateSqlite, versionOf } from '$lib/server/database/sqlite-migrate';
import { expectMigrated, ROWS_OF_SCHEMA_4 } from '../../support/schema-4';
import { scratchFolder } from '../../support/scratch';

const EMPTYING = 'delete from deleted_accounts';

function folderInUse() {
  const folder = scratchFolder();
  const database = openDataFolder(folder);
  database.connection.exec("insert into deleted_accounts values ('kept')");
  const state = (connection = database.connection) => ({
    version: versionOf(connection),
    ids: connection.prepare('select id from deleted_accounts').pluck().all()
  });
  return { folder, database, state };
}

test('a private copy is made before a migration, and only then', async () => {
  const { folder, database, state } = folderInUse();
  expect(readdirSync(folder).join()).not.toContain('version');
  migrateSqlite(database.connection, undefined, [...STEPS, EMPTYING]);
  expect(state()).toEqual({ version: SCHEMA_VERSION + 1, ids: [] });

  const copy = new Sqlite(`${databaseFile(folder)}.version-${SCHEMA_VERSION}`);
  expect(state(copy)).toEqual({ version: SCHEMA_VERSION, ids: ['kept'] });
  expect(statSync(copy.name).mode).toBe(statSync(databaseFile(folder)).mode);
  copy.close();
  await database.close();
});

test('a migration that fails half way changes nothing', async () => {
  const { database, state } = folderInUse();
  const steps = [...STEPS, EMPTYING, 'nonsense'];
  expect(() => migrateSqlite(database.connection, undefined, steps)).toThrow('nonsense');
  expect(state()).toEqual({ version: SCHEMA_VERSION, ids: ['kept'] });
  await database.close();
});

test('a database from a newer version is refused, and not a byte of it changes', async () => {
  const { folder, database } = folderInUse();
  database.connection.pragma(`user_version = ${SCHEMA_VERSION + 1}`);
  await database.close();
  const before = readFileSync(databaseFile(folder));
  expect(() => openDataFolder(folder)).toThrow('newer version');
  expect(readFileSync(databaseFile(folder)).equals(before)).toBe(true);
});

test('the rows of schema 4 serve as before', async () => {
  const old = new Sqlite(':memory:');
  applySteps(old, STEPS.slice(0, 4));
  const database = openSqlite(old.exec(ROWS_OF_SCHEMA_4).serialize());
  await expectMigrated(database);
  expect(database.connection.pragma('freelist_count', { simple: true })).toBe(0);
  await database.close();
});
