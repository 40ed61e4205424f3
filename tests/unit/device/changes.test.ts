// A small commit travels with a push's reply and with its event, which spares devices a pull.
import { expect, onTestFinished, test } from 'vitest';
import { syncRound } from '$lib/device/sync/round';
import { group } from '../../support/group';
import { create, newPet, purge, times, trash, update } from '../../support/operations';
import { overWire } from '../../support/backend';
import { offline, twoDevices } from './tab';

/** What an open event stream is given. */
function listen({ services: { notices } }, space: string) {
  const events = [];
  const login = { id: 'login', account: { id: 'any', space }, expires: Infinity, roster: '' };
  const listener = {
    login,
    spaces: [space],
    send: (_, changes) => events.push(changes),
    close() {}
  };
  notices.add(listener);
  onTestFinished(() => notices.remove(listener));
  return events;
}

test('an edit reaches both devices with one request', async () => {
  const { backend, phone, laptop, onServer } = await twoDevices([newPet('rex'), newPet('secret')]);
  const events = listen(backend, phone.replica.space);
  await phone.save(update('rex', 'colour', 'Brown'), trash('secret'), purge('secret'));
  await phone.sync({ pull: offline });
  await syncRound(laptop.replica, { push: offline, pull: offline }, events.filter(Boolean));

  for (const tab of [phone, laptop, await laptop.sibling()]) {
    expect(overWire([tab.get('rex'), tab.get('secret')])).toEqual(await onServer());
    expect(tab.status).toBe('Synced');
    expect(await tab.disk()).not.toMatch(/name\W+secret/);
  }
});

test('edits that cross on the way need no pull either', async () => {
  const { backend, phone, laptop } = await twoDevices([newPet('rex')]);
  const events = listen(backend, phone.replica.space);
  await laptop.save(newPet('bo'));
  for (const name of ['tom', 'una']) {
    await phone.save(newPet(name));
    await phone.sync();
  }
  await syncRound(laptop.replica, { ...laptop.transport, pull: offline }, events.filter(Boolean));
  expect([laptop.names(), laptop.status]).toEqual([['bo', 'rex', 'tom', 'una'], 'Synced']);
});

test('a device that lacks a commit before it pulls instead', async () => {
  const { backend, phone, laptop, newDevice } = await twoDevices([newPet('rex')]);
  const tablet = await newDevice();
  await tablet.sync();
  await phone.save(newPet('tom'));
  await phone.sync();
  const events = listen(backend, phone.replica.space);
  await laptop.save(newPet('bo'));
  await laptop.sync();
  await syncRound(tablet.replica, tablet.transport, events.filter(Boolean));
  for (const tab of [laptop, tablet]) expect(tab.names()).toEqual(['bo', 'rex', 'tom']);
});

test('a gap between two events is filled by a pull', async () => {
  const { backend, phone, laptop } = await twoDevices([newPet('rex')]);
  const events = listen(backend, phone.replica.space);
  for (const name of ['a', 'b', 'c']) {
    await phone.save(newPet(name));
    await phone.sync();
  }
  await syncRound(laptop.replica, laptop.transport, events.filter(Boolean).toSpliced(1, 1));
  expect(laptop.names()).toEqual(['a', 'b', 'c', 'rex']);
});

test('changes from after a restore are not laid over the history that was lost', async () => {
  const { backend, phone, laptop } = await twoDevices([newPet('rex')]);
  const backup = await backend.backup();
  await phone.save(newPet('lost'));
  await phone.sync();
  await backend.restore(backup);
  const events = listen(backend, phone.replica.space);
  for (const name of ['a', 'b']) {
    await laptop.save(newPet(name));
    await laptop.sync();
  }
  await syncRound(phone.replica, phone.transport, events.filter(Boolean));
  expect(phone.names()).toEqual(['a', 'b', 'lost', 'rex']);
});

test.each([
  ['many records', times(21, (n) => newPet(`p${n}`))],
  ['a long text', [newPet('rex', { notes: 'x'.repeat(4_000) })]]
])('a commit with %s is left for a pull', async (_, ops) => {
  const { phone } = await twoDevices();
  await phone.save(...ops);
  await expect(phone.sync({ pull: offline })).rejects.toThrow('No answer.');
});

test('in a shared space, events carry nothing and a reply only what a pull would', async () => {
  const { backend, ada, bob, space, wireOf } = await group('contributor');
  await wireOf(bob).send(create('rumour', 'bobs', { name: 'Heard' }));
  const { head } = await wireOf(ada).pull();
  const events = listen(backend, space);
  const mutations = [{ id: 'by-the-admin', ops: [trash('bobs')] }];
  const reply = await backend
    .transport(ada)
    .push({ space, seen: head, mutations, withChanges: true });

  const pulled = await wireOf(ada).pull(head);
  expect(JSON.parse(reply.changes.chunks[0])).toEqual(pulled.records);
  expect(reply.roster).toBe(pulled.roster);
  expect(JSON.stringify(reply)).not.toContain(bob.account.id);
  expect(new Set(events)).toEqual(new Set([undefined]));
});
