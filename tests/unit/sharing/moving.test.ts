import { expect, test } from 'vitest';
import { move } from '$lib/device/move';
import { copyOf } from '$lib/model/copy';
import { newIdFor } from '$lib/model/ids';
import { group } from '../../support/group';
import { create, id, newEntry, newPet, trash, update } from '../../support/operations';
import { Space } from '../model/space';
import { browserOf } from './browser';

const dose = (name: string) =>
  create('healthRecord', name, { pet: id('rex'), type: 'visit', name, date: '2030-01-01' });

const REX = [
  create('owner', 'sophie', { name: 'Sophie', phone: '555 0100' }),
  newPet('rex', { owner: id('sophie'), microchips: ['1'] }),
  dose('jab'),
  dose('binned'),
  trash('binned')
];

/** The kinds and names of what a copy creates. It has to apply. */
function copied(from: Space, name: string, to: Space) {
  const { ops } = copyOf(from.reader, from.get(name), to.reader, newIdFor);
  expect(to.attempt(ops)).toBeUndefined();
  return ops;
}

test('a pet is copied with its health records and its owner’s name, and nothing else', () => {
  const ops = copied(new Space(...REX, newPet('tom', { owner: id('sophie') })), 'rex', new Space());
  const [sophie, rex] = ops;
  expect(ops.map(({ fields }) => fields)).toEqual([
    { name: 'Sophie' },
    { name: 'rex', owner: sophie.id, microchips: ['1'] },
    { ...REX[2].fields, pet: rex.id }
  ]);
});

test.each([
  [1, ['pet', 'healthRecord']],
  [2, ['owner', 'pet', 'healthRecord']]
])('with %i owners of that name there already, it creates %j', (count, kinds) => {
  const owners = ['one', 'two']
    .slice(0, count)
    .map((one) => create('owner', one, { name: 'SOPHIE' }));
  const ops = copied(new Space(...REX), 'rex', new Space(...owners));
  expect(ops.map(({ kind }) => kind)).toEqual(kinds);
});

test('asked to, it brings the owner whole, or fills in what the one who is there lacks', () => {
  const from = new Space(...REX, update('sophie', 'address', '1 High St'));
  const there = create('owner', 'there', { name: 'Sophie', phone: '555 0199' });
  for (const [to, phone, offered] of [
    [new Space(), '555 0100', ['phone', 'address']],
    [new Space(there), '555 0199', ['address']]
  ] as const) {
    const copy = copyOf(from.reader, from.get('rex'), to.reader, newIdFor, true);
    expect([...copy.offered.values()]).toEqual([offered]);
    expect(to.attempt(copy.ops)).toBeUndefined();
    expect(to.records.filter(({ kind }) => kind === 'owner').map(({ fields }) => fields)).toEqual([
      { name: 'Sophie', phone, address: '1 High St' }
    ]);
  }
});

test('a playlist brings the songs that the other space lacks, each once', () => {
  const song = (name: string, fields = {}) =>
    create('song', name, { name, artist: id('adele'), ...fields });
  const adele = create('artist', 'adele', { name: 'Adele' });
  const from = new Space(
    ...[adele, song('hello'), song('live', { album: 'One', year: 2011 })],
    create('playlist', 'list', { name: 'List' }),
    ...['hello', 'live', 'live'].map((one, at) => newEntry(`e${at}`, 'list', one, `a${at}`))
  );
  const to = new Space(adele, song('hello', { album: '25' }), song('live', { album: 'Two' }));
  const ops = copied(from, 'list', to);
  expect(ops.map(({ kind }) => kind)).toEqual(['playlist', 'entry', 'song', 'entry', 'entry']);
  expect(ops[2].fields).toEqual({ name: 'live', artist: id('adele'), album: 'One', year: 2011 });
});

/** Bob has two devices with Rex in his own space, and has moved Rex on the first. */
async function moving() {
  const all = await group('contributor');
  await all.wireOf(all.bob, all.bob.account.space).send(...REX);
  const [phone, laptop] = [
    await browserOf(all.backend, all.bob),
    await browserOf(all.backend, all.bob)
  ];
  const { own, home } = phone;
  expect((await move(own.replica, own.get('rex'), home.replica, newIdFor)).refusal).toBeUndefined();
  return { ...all, phone, laptop };
}

test('the original goes only once the copy is accepted, and a late edit to it is shown', async () => {
  const { phone, laptop } = await moving();
  await laptop.own.save(update('rex', 'notes', 'Late'));
  await phone.own.sync();
  expect([phone.own.names(), phone.home.names()]).toEqual([['rex'], ['rex']]);

  await phone.home.sync();
  expect(await phone.sync()).toBe('Synced');
  expect([phone.own.names(), phone.own.names('healthRecord')]).toEqual([[], []]);
  expect(await laptop.sync()).toBe('1 change not accepted');
  expect(laptop.own.replica.snapshot.stopped[0].refusal.message).toContain(
    'moved to another space'
  );
  expect(laptop.home.names('healthRecord')).toEqual(['jab']);
});

test('the original stays if the destination does not take the copy', async () => {
  const { bob, phone, setRole } = await moving();
  await setRole(bob, 'viewer');
  await phone.sync();
  expect(await phone.sync()).toBe('1 change not accepted');
  expect([phone.own.names(), phone.home.names()]).toEqual([['rex'], []]);
});

test.each([
  ['an edit', update('rex', 'notes', 'New')],
  ['an edit of a part', update('jab', 'notes', 'New')],
  ['a new part', dose('new')]
])('the original stays if it has had %s that the copy lacks', async (_, change) => {
  const { phone, laptop } = await moving();
  await laptop.own.save(change);
  await laptop.sync();
  await phone.sync();
  expect(await phone.sync()).toBe('1 change not accepted');
  expect(phone.own.replica.snapshot.stopped[0].refusal.message).toContain(
    'changed after it was copied'
  );
  expect([phone.own.names(), phone.home.names()]).toEqual([['rex'], ['rex']]);
});

test('a move is repeated after a restore, once', async () => {
  const { backend, phone } = await moving();
  const backup = await backend.backup();
  for (const step of [phone.sync, phone.sync, () => backend.restore(backup), phone.sync])
    await step();
  expect(await phone.sync()).toBe('Synced');
  expect([phone.own.names(), phone.home.names()]).toEqual([[], ['rex']]);
});

test('a contributor cannot move another’s record out of the space', async () => {
  const { ada, wireOf, phone } = await moving();
  await wireOf(ada).send(newPet('maddy'));
  await phone.sync();
  const { own, home } = phone;
  const { refusal } = await move(home.replica, home.get('maddy'), own.replica, newIdFor);
  expect([refusal.code, own.names()]).toEqual(['forbidden', expect.not.arrayContaining(['maddy'])]);
});
