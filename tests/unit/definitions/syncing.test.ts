import { expect, test } from 'vitest';
import { eraseFromLocalOutbox } from '$lib/device/sync/erase';
import { copyOf } from '$lib/model/copy';
import { choiceEdit } from '$lib/model/definitions/operations';
import { newIdFor } from '$lib/model/ids';
import { Layer } from '$lib/model/layer';
import { publicReader } from '$lib/model/public';
import { applyMutation } from '$lib/model/rules/apply';
import { openReviews } from '$lib/ui/record/reviews';
import { outlineOf } from '$lib/ui/sharing/outline';
import { group } from '../../support/group';
import { schema } from '../../support/school';
import { syncAll, Tab, twoDevices } from '../device/tab';
import { Space } from '../model/space';
import {
  editField,
  listed,
  newChoice,
  newField,
  newList,
  own,
  shown
} from '../../support/definitions';
import {
  add,
  create,
  id,
  merge,
  newPet,
  purge,
  times,
  trash,
  update
} from '../../support/operations';

/** What each of two devices builds with no network. Only the ids differ, and the pet. */
const rescue = (who, kennel) => [
  newList(`vets${who}`, 'Vets'),
  create(listed(`vets${who}`), `vet${who}`, { name: `Dr ${who}` }),
  newField(`kenl${who}`, 'number', { name: 'Kennel' }),
  newField(`stat${who}`, 'choice', { name: who === 'a' ? 'Status' : 'status' }),
  newField(`link${who}`, 'link', { name: 'Vet', to: listed(`vets${who}`) }),
  newChoice(`care${who}`, `stat${who}`, 'In care'),
  newPet(`pet${who}`, {
    [own(`kenl${who}`)]: kennel,
    [own(`stat${who}`)]: id(`care${who}`),
    [own(`link${who}`)]: id(`vet${who}`)
  })
];

test('two devices that build the same fields offline end with one set, and every value', async () => {
  const { phone, laptop } = await twoDevices([newPet('both')]);
  for (const op of rescue('a', 1)) await phone.save(op);
  for (const op of rescue('b', 2)) await laptop.save(op);
  await phone.save(update('both', own('stata'), id('carea')));
  await laptop.save(update('both', own('statb'), id('careb')));
  await syncAll(phone, laptop);

  for (const tab of [phone, laptop]) {
    const { reader } = tab.replica;
    expect(['ownList', 'ownField', 'ownChoice'].map((kind) => tab.names(kind))).toEqual([
      ['Vets'],
      ['Kennel', 'Status', 'Vet'],
      ['In care']
    ]);
    expect(['peta', 'petb', 'both'].map((name) => shown(reader, id(name)))).toEqual([
      { Kennel: '1', Status: 'In care', Vet: 'Dr a' },
      { Kennel: '2', Status: 'In care', Vet: 'Dr b' },
      { Status: 'In care' }
    ]);
    expect(tab.names(listed('vetsa'))).toEqual(['Dr a', 'Dr b']);
    expect([tab.status, openReviews(reader)]).toEqual(['Synced', []]);
  }
});

test('the schema stays the same value until a definition changes', async () => {
  const { phone } = await twoDevices([newField('it', 'text')]);
  const { schema } = phone.replica.reader;
  await phone.save(newPet('rex', { [own('it')]: 'A' }));
  await phone.sync();
  expect(phone.replica.reader.schema).toBe(schema);
  await phone.save(trash('it'), purge('it'));
  expect(phone.replica.reader.schema).toBe(schema.builtIn);
});

test('a purged field leaves both devices’ disks, and an edit that waited stays in front of its author', async () => {
  const { phone, laptop, onServer } = await twoDevices([
    newField('it', 'text', { name: 'Diagnosis' }),
    newPet('rex', { [own('it')]: 'Secret' })
  ]);
  await phone.save(update('rex', own('it'), 'Hidden', 'Secret'));
  await syncAll(phone, laptop);
  await laptop.save(newPet('tom', { [own('it')]: 'Late' }));
  await phone.save(trash('it'), purge('it'));
  await syncAll(phone, laptop);
  for (const held of [await phone.disk(), await laptop.disk(), JSON.stringify(await onServer())]) {
    expect(held).not.toMatch(/Secret|Hidden|Diagnosis/);
  }
  expect(laptop.replica.snapshot.stopped).toMatchObject([
    { refusal: { code: 'purged' }, ops: [{ fields: { [own('it')]: 'Late' } }] }
  ]);
});

test('without an account, a purged field leaves the outbox too', async () => {
  const tab = await Tab.withoutAccount();
  await tab.save(newField('it', 'text'), newPet('rex', { [own('it')]: 'Secret' }));
  await tab.save(trash('it'), purge('it'));
  await eraseFromLocalOutbox(tab.replica);
  expect([tab.names(), (await tab.disk()).includes('Secret')]).toEqual([['rex'], false]);
});

test('a push reads only the definitions that it names', async () => {
  const space = new Space(
    newList('books'),
    ...times(50, (n) => newField(`f${n}`, 'text', { kind: listed('books') }))
  );
  const { source, schema } = space.reader;
  const asked = new Set();
  const watched = {
    get: (one) => (asked.add(one), source.get(one)),
    find: (index) => (asked.add(index.name), [])
  };
  const ops = [create(listed('books'), 'emma', { name: 'Emma', [own('f7')]: 'A' })];
  expect(applyMutation(new Layer(watched), ops, { schema, at: 1 })).toBeUndefined();
  expect([...asked].sort()).toEqual(['books', 'emma', 'f7'].map(id));
});

test.each([
  ['viewer', 'held', 'held'],
  ['contributor', 'refused', 'accepted'],
  ['editor', 'accepted', 'accepted']
])('a %s’s change to another’s field is %s, and a new choice %s', async (role, change, choice) => {
  const { ada, bob, wireOf } = await group(role);
  await wireOf(ada).send(
    newField('status', 'choice'),
    newList('books'),
    create(listed('books'), 'emma', { name: 'Emma' })
  );
  expect((await wireOf(bob).send(update('status', 'name', 'State', 'status'))).status).toBe(change);
  expect((await wireOf(bob).send(newChoice('new', 'status'))).status).toBe(choice);
  const emma = (await wireOf(bob).download()).find((one) => one.id === id('emma'));
  expect(emma.author).toBe(ada.account.id);
});

test('own values of an anonymous record reach others only if its author revealed them', async () => {
  const { ada, bob, wireOf } = await group('editor');
  const on = { kind: 'rumour' };
  await wireOf(bob).send(
    ...[newField('hush', 'text', on), newField('told', 'text', { ...on, public: true })],
    create('rumour', 'it', { name: 'It', [own('hush')]: 'Secret', [own('told')]: 'Secret draft' }),
    ...[update('it', own('told'), 'Known'), add('it', 'revealed', own('told'))]
  );
  const adas = wireOf(ada);
  await adas.send(update('hush', 'public', true), create('rumour', 'hers', { name: 'Hers' }));
  for (const op of [
    add('it', 'revealed', own('hush')),
    update('it', own('told'), 'Mine'),
    merge('it', 'hers'),
    create('rumour', 'same', { name: 'It', [own('hush')]: 'Mine' })
  ]) {
    expect((await adas.send(op)).refusal?.code).toBe('forbidden');
  }
  expect(JSON.stringify(await adas.download())).toMatch(/^(?!.*Secret).*Known/);
  expect(JSON.stringify(await wireOf(bob).download())).toContain('"Secret"');
});

test('a public page has the own fields that say so, and a copy of it brings them', async () => {
  const { backend, bob, wireOf } = await group();
  const on = { kind: 'playlist' };
  const wire = wireOf(bob, bob.account.space);
  await wire.send(
    ...[
      newField('hush', 'text', { ...on, name: 'Secret label' }),
      newField('mood', 'choice', { ...on, public: true })
    ],
    ...[newChoice('calm', 'mood'), newChoice('other', 'mood', 'Secret choice')],
    ...[newPet('secret'), newField('pet', 'link', { ...on, to: 'pet', public: true })],
    create('playlist', 'trip', {
      name: 'Trip',
      [own('hush')]: 'Secret',
      [own('mood')]: id('calm'),
      [own('pet')]: id('secret')
    }),
    ...[update('pet', 'type', 'text', 'link'), add('pet', 'types', 'text')],
    { op: 'publish', id: id('trip') }
  );
  const { records } = await backend
    .as()
    .published.record({ username: 'bob', path: 'playlists', slug: 'trip' });
  expect(JSON.stringify(records)).not.toMatch(/secret|own_/i);
  const { reader, root } = publicReader(schema, records);
  expect(outlineOf({ reader, root }).facts).toMatchObject([{ label: 'mood', words: 'calm' }]);

  const mine = new Space();
  const copy = copyOf(reader, root, mine.reader, newIdFor);
  expect(mine.attempt(copy.ops)).toBeUndefined();
  expect(shown(mine.reader, copy.id)).toEqual({ mood: 'calm' });
});

test('a field and a choice keep what they were changed to, though a merge that brought it is refused', async () => {
  const { phone, laptop } = await twoDevices([
    ...[newField('tags', 'choices'), newField('status', 'choice')],
    ...[newChoice('care', 'status', 'In care'), newChoice('home', 'status', 'Home')]
  ]);
  await laptop.save(trash('tags'), purge('tags'), trash('home'), purge('home'));
  await syncAll(laptop);
  await phone.save(merge('tags', 'status'), merge('home', 'care'));
  await phone.save(
    ...editField(phone.replica.reader, 'status', { type: 'choices' }),
    ...choiceEdit(phone.replica.view.get(id('care')), { name: 'Home' })
  );
  await syncAll(phone, laptop);
  const fieldsOf = (name) => laptop.replica.view.get(id(name)).fields;
  expect(fieldsOf('status').types).toEqual(['choice', 'choices']);
  expect(fieldsOf('care').spellings).toEqual(['In care', 'Home']);
});
