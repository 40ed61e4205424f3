import { readdirSync, readFileSync, statSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { SCHEMA_VERSION, STEPS } from '$lib/server/database/migrations';
import { databaseFile, openDataFolder } from '$lib/server/database/sqlite';
import { migrateSqlite, versionOf } from '$lib/server/database/sqlite-migrate';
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
