import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { SCHEMA_VERSION, STEPS } from '$lib/server/database/migrations';
import { openPostgres } from '$lib/server/database/postgres';
import { PostgresDatabase } from '$lib/server/database/postgres-database';
import { migratePostgres } from '$lib/server/database/postgres-migrate';
import { serverWithAccounts } from '../support/accounts';
import { newPet } from '../support/operations';
import { Wire } from '../support/wire';
import { emptyPostgres, inPostgres } from '../support/postgres';
import { expectMigrated, ROWS_OF_SCHEMA_4 } from '../support/schema-4';

const EMPTYING = 'delete from deleted_accounts';
const log = () => {};

async function open(url: string) {
  const database = await openPostgres(url, log);
  onTestFinished(() => database.close());
  return database;
}

async function inUse() {
  const url = await emptyPostgres();
  const database = await open(url);
  await inPostgres(url, "insert into deleted_accounts values ('kept')");
  const state = (prefix = '') =>
    inPostgres(
      url,
      `select version, id from ${prefix}schema_version left join ${prefix}deleted_accounts on true`
    );
  return { url, database, state };
}

test('instances that start together on an empty database all come up', async () => {
  const url = await emptyPostgres();
  const instances = await Promise.all([url, url, url, url].map(open));
  for (const instance of instances) expect(await instance.version()).toBe(SCHEMA_VERSION);
});

test('the tables are copied before a migration', async () => {
  const { database, state } = await inUse();
  let copy;
  await migratePostgres(database, (_, details) => (copy = details.copy), [...STEPS, EMPTYING]);
  expect(await state()).toEqual([{ version: SCHEMA_VERSION + 1, id: null }]);
  expect(await state(`${copy}.`)).toEqual([{ version: SCHEMA_VERSION, id: 'kept' }]);
});

test('the rows of schema 4 serve as before', async () => {
  const url = await emptyPostgres();
  const old = new PostgresDatabase(new pg.Pool({ connectionString: url }), log);
  await migratePostgres(old, log, STEPS.slice(0, 4));
  await old.pool.query(ROWS_OF_SCHEMA_4);
  await old.close();
  await expectMigrated(await open(url));
});

test('a space that another instance holds keeps no other space’s write waiting', async () => {
  const { backend, ada, bob } = await serverWithAccounts();
  const [adas, bobs] = [ada, bob].map((one) => new Wire(backend.transport(one), one.account.space));
  let held;
  await backend.services.database.writeSpace(adas.space, async () => {
    held = adas.send(newPet('rex'));
    expect(await bobs.send(newPet('tom'))).toMatchObject({ status: 'accepted' });
    expect(await backend.records(ada)).toEqual([]);
  });
  expect(await held).toMatchObject({ status: 'accepted' });
});

test('a migration that fails half way changes nothing', async () => {
  const { database, state } = await inUse();
  await expect(migratePostgres(database, log, [...STEPS, EMPTYING, 'nonsense'])).rejects.toThrow(
    'nonsense'
  );
  expect(await state()).toEqual([{ version: SCHEMA_VERSION, id: 'kept' }]);
});

test('a database from a newer version is refused as it is', async () => {
  const { url, state } = await inUse();
  await inPostgres(url, 'update schema_version set version = 99');
  await expect(open(url)).rejects.toThrow('newer version');
  expect(await state()).toEqual([{ version: 99, id: 'kept' }]);
});

test('a read sees one state while another instance writes', async () => {
  const { url, database } = await inUse();
  const counts = await database.read(async (db) => {
    const count = async () =>
      (await db.selectFrom('deleted_accounts').selectAll().execute()).length;
    const before = await count();
    await inPostgres(url, EMPTYING);
    return [before, await count()];
  });
  expect(counts).toEqual([1, 1]);
});

test('a wrong password is named as the cause, and not quoted', async () => {
  const url = (await emptyPostgres()).replace(/:\w+@/, ':hunter2@');
  const { message } = await open(url).catch((error) => error);
  expect(message).toMatch(/^Cannot use the PostgreSQL database: password authentication failed/);
  expect(message).not.toContain('hunter2');
});
