import { copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { databaseFile, openDataFolder } from '$lib/server/database/sqlite';
import { create, id, newPet } from '../support/operations';
import { scratchFolder, scratchServer } from '../support/scratch';
import { satchel } from '../support/server';
import { signedUp } from './visitor';

test('a backup made during pushes restores, and what it replaces is kept', async () => {
  const server = await scratchServer();
  const { wire } = await signedUp(server, 'ada');
  const backup = join(scratchFolder(), 'backup.db');
  let households = 0;
  const addHousehold = () => {
    const owner = `o${households++}`;
    return wire.send(
      create('owner', owner, { name: 'Ann' }),
      newPet(`p${owner}`, { owner: id(owner) })
    );
  };
  await addHousehold();
  let outcome;
  void server.run('backup', backup).then((done) => (outcome = done));
  while (!outcome) await addHousehold();
  await addHousehold();
  expect(outcome).toMatchObject({ code: 0, stderr: '' });
  expect(statSync(backup).mode).toBe(statSync(databaseFile(server.data)).mode);

  const { head } = await wire.pull();
  expect((await server.run('restore', backup)).stderr).toContain('Stop it first');
  // This leaves the latest commits in the write-ahead log, which must be kept too.
  await server.kill();
  const { stdout } = await server.run('restore', backup);
  expect(readdirSync(dirname(backup))).toEqual(['backup.db']);
  const elsewhere = scratchFolder();
  await satchel(['restore', /kept as (.+)/.exec(stdout)[1], '--data', elsewhere]);
  const kept = new Sqlite(databaseFile(elsewhere));
  expect(kept.prepare('select count(*) from records').pluck().get()).toBe(2 * households);
  kept.close();

  await server.restart();
  expect(await wire.pull({ seq: head.seq }, head)).toEqual({ rewound: true });
  const restored = await wire.pull();
  expect(restored.head.seq).toBeGreaterThan(0);
  expect(restored.records).toHaveLength(2 * restored.head.seq);
});

async function idleFolder() {
  const data = scratchFolder();
  await openDataFolder(data).close();
  const backup = join(scratchFolder(), 'backup.db');
  copyFileSync(databaseFile(data), backup);
  return { data, backup, file: databaseFile(data) };
}

const altered = (statement: string) => (file: string) => new Sqlite(file).exec(statement).close();
const rewritten = (change: (bytes: Buffer) => Buffer | string) => (file: string) =>
  writeFileSync(file, change(readFileSync(file)));

test.each([
  ['text', rewritten(() => 'Title,Artist\n'.repeat(99)), 'not a database'],
  ['an empty file', rewritten(() => ''), 'not a backup of Satchel'],
  ['half a backup', rewritten((bytes) => bytes.subarray(0, bytes.length / 2)), 'malformed'],
  [
    'a damaged backup',
    rewritten((bytes) => bytes.fill(7, bytes.length - 4_096)),
    'damaged|malformed'
  ],
  ['a newer backup', altered('pragma user_version = 99'), 'newer version']
])('%s is not restored, and nothing changes', async (_, spoil, cause) => {
  const { data, backup, file } = await idleFolder();
  spoil(backup);
  const state = () => [readdirSync(data), readFileSync(file, 'base64')];
  const before = state();
  const { code, stderr } = await satchel(['restore', backup, '--data', data]);
  expect(code).toBe(1);
  expect(stderr).toMatch(new RegExp(`^error: Cannot restore .*(${cause}).*\n$`));
  expect(state()).toEqual(before);
});

test('a database that can no longer be opened can be restored over', async () => {
  const { data, backup, file } = await idleFolder();
  writeFileSync(file, 'ruined '.repeat(999));
  expect((await satchel(['restore', backup, '--data', data])).code).toBe(0);
  const database = openDataFolder(data);
  expect(await database.version()).toBeGreaterThan(0);
  await database.close();
});

test('a backup replaces no file', async () => {
  const { data, file } = await idleFolder();
  const { code, stderr } = await satchel(['backup', file, '--data', data]);
  expect([code, stderr]).toEqual([1, expect.stringContaining('exists already')]);
});
