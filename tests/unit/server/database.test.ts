// What the two databases would do differently if left to themselves.
import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { tableKeys } from '$lib/server/database/copy';
import { health } from '$lib/server/health';
import { create, id, newPet, times, update } from '../../support/operations';
import { mutation } from '../../support/wire';
import { failureOf, setting } from './setting';

test('simultaneous pushes to one space take turns', async () => {
  const { backend, ada, wire } = await setting();
  const pushes = times(25, (n) =>
    wire.push([mutation(create('artist', `a${n}`, { name: 'Adele' }))])
  );
  const heads = (await Promise.all(pushes)).map(({ head }) => head.seq);
  expect(heads.sort((a, b) => a - b)).toEqual(times(25, (n) => n + 1));
  expect((await backend.records(ada)).filter(({ state }) => !state)).toHaveLength(1);
});

test('simultaneous writes act as if they ran one after another', async () => {
  const { backend } = await setting();
  const takeNextNumber = () =>
    backend.services.database.write(async (db) => {
      const { length } = await db.selectFrom('sign_up_invitations').select('id').execute();
      const row = { id: randomBytes(8).toString('hex'), expires: length };
      await db.insertInto('sign_up_invitations').values(row).execute();
      return length;
    });
  expect((await Promise.all(times(8, takeNextNumber))).sort()).toEqual(times(8, (n) => n));
});

test('a series of writes lets other work in between', async () => {
  const { backend } = await setting();
  let hasRun = false;
  setImmediate(() => (hasRun = true));
  for (let n = 0; n < 3; n++) await backend.services.database.write(async () => {});
  expect(hasRun).toBe(true);
});

test('records are paged in the order of their ids’ bytes', async () => {
  const { wire } = await setting({ pageRecords: 1 });
  const names = ['a-z', 'a0', 'ab', 'ab-c', 'aba'];
  await wire.send(...names.map((name) => newPet(name)).reverse());
  expect((await wire.download()).map((record) => record.id)).toEqual(names.map(id));
});

test('a unique key holds, however long it is', async () => {
  const { backend, ada, wire } = await setting();
  // Letters of three bytes that fold to three letters each, among others that do not compress.
  const letter = (n: number) =>
    n % 2 ? 'ᾷ' : String.fromCharCode(0x4e00 + ((n * 7_919) % 20_000));
  const name = times(500, letter).join('');
  await wire.send(create('artist', 'first', { name }));
  await wire.send(create('artist', 'second', { name }));
  await wire.send(update('first', 'name', 'Adele', name));
  await wire.send(create('artist', 'third', { name }));
  expect((await backend.records(ada)).map(({ into }) => into)).toEqual([
    undefined,
    id('first'),
    undefined
  ]);
});

test('a NUL character finds nothing, and breaks nothing', async () => {
  const { backend, ada } = await setting();
  await expect(backend.logIn('ada\0')).rejects.toThrow('is not right');
  const devices = backend.as(ada, { claimed: '\0' }).account.devices();
  expect(await failureOf(devices)).toMatchObject({ reason: 'other-account' });
});

test('a copy has every row of every table', async () => {
  const { backend, wire } = await setting();
  await wire.send(...times(1_001, (n) => newPet(`p${n}`)));
  const everything = () =>
    backend.query(async (db) => {
      const tables = {};
      for (const [table, key] of tableKeys()) {
        const ordered = key.reduce((rows, column) => rows.orderBy(column), db.selectFrom(table));
        expect(key, `the primary key of ${table}`).not.toEqual([]);
        tables[table] = await ordered.selectAll().execute();
      }
      return tables;
    });
  const before = await everything();
  await backend.restore(await backend.backup());
  expect(await everything()).toEqual(before);
  expect(before.records).toHaveLength(1_001);
});

test('the health check asks the database', async () => {
  const { backend } = await setting({ log: () => {} });
  expect((await health(backend.services)).status).toBe(200);
  await backend.services.database.close();
  const response = await health(backend.services);
  expect([response.status, await response.text()]).toEqual([503, 'the database cannot be read\n']);
});
