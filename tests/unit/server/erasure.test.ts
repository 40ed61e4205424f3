import { readFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { databaseFile, openDataFolder } from '$lib/server/database/sqlite';
import { scratchFolder } from '../../support/scratch';

const SECRET = 'the-secret-text';

function open(folder: string) {
  const database = openDataFolder(folder);
  onTestFinished(() => database.close());
  return database;
}

/** A row is erased while another connection reads the database, as a backup does. */
async function erasedUnderAReader() {
  const folder = scratchFolder();
  const file = databaseFile(folder);
  const database = open(folder);
  await database.write((db) => db.insertInto('deleted_accounts').values({ id: SECRET }).execute());
  const reader = new Sqlite(file, { readonly: true });
  onTestFinished(() => void reader.close());
  reader.exec('begin; select * from deleted_accounts');
  await database.write((db) => db.deleteFrom('deleted_accounts').execute());
  const isOnDisk = () => [file, `${file}-wal`].some((one) => readFileSync(one).includes(SECRET));
  return { folder, database, reader, isOnDisk };
}

test('erased text leaves the disk once the reader has ended', async () => {
  const { database, reader, isOnDisk } = await erasedUnderAReader();
  await database.forgetErased();
  expect(isOnDisk()).toBe(true);
  reader.exec('commit');
  await vi.waitFor(() => expect(isOnDisk()).toBe(false), 10_000);
});

test('the server does not wait for the reader, and still waits for writers afterwards', async () => {
  const { database } = await erasedUnderAReader();
  database.connection.pragma('busy_timeout = 10000');
  const start = performance.now();
  await database.forgetErased();
  expect(performance.now() - start).toBeLessThan(5_000);
  expect(database.connection.pragma('busy_timeout', { simple: true })).toBe(10_000);
});

test('a server that stopped before the reader did finishes erasing when it starts', async () => {
  const { folder, database, reader, isOnDisk } = await erasedUnderAReader();
  await database.forgetErased();
  await database.close();
  reader.exec('commit');
  expect(isOnDisk()).toBe(true);
  open(folder);
  await vi.waitFor(() => expect(isOnDisk()).toBe(false), 10_000);
});
