import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import * as ops from '../../support/operations';
import { mutation } from '../../support/wire';
import { failureOf, setting, statuses } from './setting';

const { create, id, newPet } = ops;

test('another account’s space answers like one that does not exist', async () => {
  const { ada, bob, wire, wireOf } = await setting();
  const { head } = await wire.push([mutation(newPet('rex'))]);
  for (const intruder of [wireOf(bob, ada.account.space), wireOf(bob, randomUUID())]) {
    for (const seen of [null, head, { ...head, token: 'wrong' }]) {
      const failure = { message: 'This account has no such space.', reason: 'no-space' };
      expect(await failureOf(intruder.pull({ seq: 0 }, seen))).toEqual(failure);
      expect(await failureOf(intruder.push([mutation(ops.trash('rex'))], seen))).toEqual(failure);
    }
  }
  expect((await wire.pull()).head).toEqual(head);
});

test.each([
  ['an update', (name) => ops.update(name, 'name', 'Mine')],
  ['an add', (name) => ops.add(name, 'genres', id(name))],
  ['a remove', (name) => ops.remove(name, 'genres', id(name))],
  ['a delete', ops.trash],
  ['a restore', ops.restore],
  ['a purge', ops.purge],
  ['a dismissal', (name) => ops.dismiss(name, 'name', null)],
  ['a merge from it', (name) => ops.merge(name, 'own')],
  ['a merge into it', (name) => ops.merge('own', name)],
  ['a reference', (name) => ops.update('own', 'artist', id(name))],
  ['a member of a set', (name) => ops.add('own', 'featured', id(name))],
  ['a part', (name) => ops.newEntry('entry', name, 'own')],
  ['a create', (name) => newPet(name)]
])('another account’s record id in %s is like an unused one', async (_, operation) => {
  const { bob, wire, wireOf } = await setting();
  await wire.send(create('artist', 'adele', { name: 'Adele' }));
  const before = await wire.download();
  const intruder = wireOf(bob);
  await intruder.send(create('song', 'own', { name: 'Own' }));

  const answers = [];
  for (const name of ['adele', 'never']) {
    const { status, refusal } = await intruder.send(operation(name));
    answers.push(JSON.stringify({ status, refusal }).replaceAll(name, 'it'));
  }
  expect(answers[0]).toBe(answers[1]);
  expect(await wire.download()).toEqual(before);
  expect(JSON.stringify(await intruder.download())).not.toContain('Adele');
});

test('another account’s mutation id neither shows its verdict nor uses it up', async () => {
  const { bob, wire, wireOf } = await setting();
  const shared = mutation(newPet('rex'));
  const bad = { ...shared, ops: [create('pet', 'bad')] };
  expect(statuses(await wireOf(bob).push([bad]))).toEqual(['refused']);
  expect(statuses(await wire.push([shared]))).toEqual(['accepted']);
  expect(await wireOf(bob).download()).toEqual([]);
});

test('keys and slugs of two accounts do not meet, and the author is the one logged in', async () => {
  const { ada, bob, wireOf } = await setting();
  for (const member of [ada, bob]) {
    const { id: author, username } = member.account;
    const claim = { ...create('artist', username, { name: 'Adele' }), author: ada.account.id };
    await wireOf(member).send(claim);
    expect(await wireOf(member).download()).toMatchObject([{ slug: 'adele', author }]);
  }
});

test.each([
  ['no cookie', () => undefined, 'signed-out'],
  ['a made-up cookie', () => 'made-up', 'signed-out'],
  ['the cookie of another account', (bob) => bob.token, 'other-account']
])('a tab with %s can neither read nor write', async (_, token, reason) => {
  const { backend, ada, bob, wireOf } = await setting();
  const tab = { account: ada.account, token: token(bob) };
  for (const { account } of [ada, bob]) {
    const wire = wireOf(tab, account.space);
    expect(await failureOf(wire.pull())).toMatchObject({ reason });
    expect(await failureOf(wire.send(newPet('rex')))).toMatchObject({ reason });
  }
  expect(await failureOf(backend.as(tab).account.devices())).toMatchObject({ reason });
});

test.each([null, '0', '2'])('protocol version %s is turned away', async (protocol) => {
  const { backend, ada } = await setting();
  const call = backend.as(ada, { protocol }).account.current();
  expect(await failureOf(call)).toMatchObject({ reason: 'protocol' });
});
