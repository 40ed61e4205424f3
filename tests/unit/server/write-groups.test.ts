import { expect, test } from 'vitest';
import { push } from '$lib/server/sync/push';
import { group } from '../../support/group';
import { create, id, newPet, times } from '../../support/operations';
import { POSTGRES } from '../../support/postgres';
import { mutation } from '../../support/wire';
import { failureOf } from './setting';

async function manySpaces(count: number) {
  const all = await group();
  const ids = times(count, (n) => `space-number-${n}`);
  for (const space of ids) await all.spaces(all.ada).create({ space, name: space });
  const statements: string[] = [];
  const onStatement = (hook) => all.backend.storage.beforeStatements(hook);
  onStatement((text) => statements.push(text));
  const namesIn = async (space: string) =>
    (await all.backend.records(all.ada, space)).map(({ fields, into }) => into ?? fields.name);
  return {
    ...all,
    wires: ids.map((space) => all.wireOf(all.ada, space)),
    statements,
    onStatement,
    namesIn
  };
}

test('pushes that arrive together share their statements, and see only their own spaces', async () => {
  const { backend, ada, wires, statements, namesIn } = await manySpaces(12);
  await wires[0].send(create('artist', 'first', { name: 'Adele' }));
  statements.length = 0;
  const mutations = [mutation(create('artist', 'second', { name: 'adele' }))];
  await Promise.all(
    wires.map(({ space }) =>
      push(backend.services, ada.account.id, { space, seen: null, mutations })
    )
  );

  const inserts = statements.filter((text) => text.startsWith('insert into "records"'));
  expect(inserts).toHaveLength(1);
  expect(await namesIn(wires[0].space)).toEqual(['Adele', id('first')]);
  for (const { space } of wires.slice(1)) expect(await namesIn(space)).toEqual(['adele']);
});

test('a stranger’s push fails alone, and borrows no right from a member’s beside it', async () => {
  const { cat, wires, wireOf, namesIn } = await manySpaces(2);
  const [stranger, member] = await Promise.all([
    failureOf(wireOf(cat, wires[0].space).send(newPet('stray'))),
    wires[1].send(newPet('rex'))
  ]);
  expect([stranger.reason, member.status]).toEqual(['no-space', 'accepted']);
  expect([await namesIn(wires[0].space), await namesIn(wires[1].space)]).toEqual([[], ['rex']]);
});

test.skipIf(POSTGRES)('once a transaction has ended, nothing of its writes is stored', async () => {
  const { backend } = await group();
  const { database } = backend.services;
  const writing = database.write(async (db) => {
    // What SQLite does by itself when the disk is full.
    database.connection.exec('rollback');
    await db.insertInto('deleted_accounts').values({ id: 'half' }).execute();
  });
  await expect(writing).rejects.toThrow('has ended');
  expect(
    await backend.query((db) => db.selectFrom('deleted_accounts').selectAll().execute())
  ).toEqual([]);
});

test('after a statement fails, each push of its group lands once', async () => {
  const { wires, onStatement, namesIn } = await manySpaces(4);
  let hasFailed = false;
  onStatement((text) => {
    if (hasFailed || !text.startsWith('insert into "receipts"')) return;
    hasFailed = true;
    throw new Error('The disk failed.');
  });
  // One that was in a group of its own is told of the fault, and its device sends it again.
  const send = (wire) => wire.send(newPet('rex')).catch(() => wire.send(newPet('rex')));
  const verdicts = await Promise.all(wires.map(send));
  expect([hasFailed, ...verdicts.map(({ seq }) => seq)]).toEqual([true, 1, 1, 1, 1]);
  for (const { space } of wires) expect(await namesIn(space)).toEqual(['rex']);
});
