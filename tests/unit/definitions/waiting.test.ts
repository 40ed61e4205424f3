// Values that wait on a device while the server comes to know their field otherwise.
import { expect, test } from 'vitest';
import { missingRecords, putBack } from '$lib/device/sync/missing';
import { publicRecords } from '$lib/model/public';
import { corrected } from '../../../src/routes/sync/correction';
import { Describer } from '../../../src/routes/sync/describe';
import { offline, syncAll, twoDevices } from '../device/tab';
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
import { add, create, id, merge, newPet, purge, trash, update } from '../../support/operations';

async function backedUp(...ops) {
  const all = await twoDevices(ops);
  const backup = await all.backend.backup();
  return { ...all, restoreServer: () => all.backend.restore(backup) };
}

const retype = (tab, type) => tab.save(...editField(tab.replica.reader, 'it', { type }));
const shownOn = ({ replica }, name) => shown(replica.reader, id(name));
const putAllBack = async ({ replica }) =>
  putBack(replica, await missingRecords(replica.store, replica.space));

test.each([
  ['before the device hears of the restore', async () => {}],
  ['while it shows its old copy', (tab) => learnOfRestore(tab)],
  ['in a tab that has not caught up', async (tab) => (await tab.sibling()).sync()]
])('a value lands though a restore has lost its type, when saved %s', async (_, meanwhile) => {
  const { phone, laptop, restoreServer } = await backedUp(newField('it', 'date'), newPet('rex'));
  await retype(phone, 'number');
  await syncAll(phone, laptop);
  await restoreServer();
  await meanwhile(laptop);
  await laptop.save(update('rex', own('it'), 12));
  await syncAll(laptop, phone);
  expect([shownOn(phone, 'rex'), laptop.status]).toEqual([{ it: '12' }, 'Synced']);
});

async function learnOfRestore(tab) {
  const pull = (request) => (request.seen ? tab.transport.pull(request) : offline());
  await expect(tab.sync({ pull })).rejects.toThrow();
  expect(tab.replica.snapshot.state.stale).toBe(true);
}

test('a value lands though the device’s own change of type is refused', async () => {
  const { phone, laptop } = await twoDevices([newField('it', 'date'), newPet('rex')]);
  await phone.save(newField('age', 'text'));
  await laptop.save(...editField(laptop.replica.reader, 'it', { name: 'age', type: 'number' }));
  await laptop.save(update('rex', own('it'), 12));
  await syncAll(phone, laptop);
  expect(laptop.replica.snapshot.stopped).toMatchObject([{ refusal: { code: 'taken' } }]);
  expect(shownOn(phone, 'rex')).toEqual({ it: '!12' });
});

test('a value that needed a lost merge of two lists is shown, and the rest can be sent', async () => {
  const { phone, laptop, restoreServer } = await backedUp(
    ...[newList('vets'), newField('phone', 'text', { kind: listed('vets') })],
    ...[newList('clinics'), newField('hours', 'text', { kind: listed('clinics') })]
  );
  await phone.save(merge('clinics', 'vets'));
  await syncAll(phone, laptop);
  await restoreServer();
  const values = { name: 'Oak', [own('phone')]: '555', [own('hours')]: '9 to 5' };
  await laptop.save(create(listed('vets'), 'oak', values));
  await syncAll(laptop);

  const { reader, snapshot } = laptop.replica;
  const [{ ops, refusal }] = snapshot.stopped;
  expect(refusal.message).toMatch(/^It fills in a field of another list/);
  const step = new Describer(reader, ops).step(ops[0]);
  expect(step.values).toContainEqual({ label: 'hours', text: '9 to 5' });
  await laptop.save(corrected(reader.source, ops[0], step.kind, []));
  await syncAll(laptop);
  expect(shownOn(laptop, 'oak')).toEqual({ phone: '555' });
});

test('a value of a confirmed field is left to the server’s full check', async () => {
  const { phone } = await twoDevices([newField('it', 'date'), newPet('rex')]);
  await phone.save(update('rex', own('it'), '2030-01-01'));
  const push = (request) => {
    request.mutations[0].ops[0].changes[own('it')].value = 12;
    return phone.transport.push(request);
  };
  await phone.sync({ push });
  expect(phone.replica.snapshot.stopped).toMatchObject([{ refusal: { code: 'invalid' } }]);
});

test.each([
  ['merged', [merge('red', 'blue')], 'blue'],
  ['deleted for good', [trash('red'), purge('red')], undefined]
])('a record is put back though its choice has been %s', async (_, change, left) => {
  const { phone, laptop, restoreServer } = await backedUp(newField('it', 'choice'));
  await phone.save(
    newChoice('red', 'it'),
    newChoice('blue', 'it'),
    newPet('rex', { [own('it')]: id('red') })
  );
  await syncAll(phone, laptop);
  await laptop.save(...change);
  await laptop.sync();
  await restoreServer();
  await laptop.sync();
  expect(await putAllBack(laptop)).toBeUndefined();
  expect(shownOn(laptop, 'rex').it).toBe(left);
});

test('a record is put back without a choice that was deleted for good after the restore', async () => {
  const { phone, laptop, restoreServer } = await backedUp(
    newField('it', 'choice'),
    newChoice('red', 'it')
  );
  await phone.save(newPet('rex', { [own('it')]: id('red') }));
  await syncAll(phone, laptop);
  await restoreServer();
  await laptop.sync();
  await laptop.save(trash('red'), purge('red'));
  expect(await putAllBack(laptop)).toBeUndefined();
  expect(laptop.get('rex').fields).toEqual({ name: 'rex' });
});

test('a link is put back though its field has been pointed elsewhere', async () => {
  const { phone, laptop, restoreServer, onServer } = await backedUp(newPet('tom'));
  await phone.save(
    newField('it', 'link', { to: 'pet' }),
    newPet('rex', { [own('it')]: id('tom') })
  );
  await phone.save(update('it', 'to', 'owner', 'pet'));
  await syncAll(phone, laptop);
  await restoreServer();
  await laptop.sync();
  expect(await putAllBack(laptop)).toBeUndefined();
  await laptop.sync();
  expect((await onServer()).find((one) => one.id === id('rex')).fields[own('it')]).toBe(id('tom'));
});

test('two devices agree on which choice an earlier name means', async () => {
  const { phone, newDevice } = await twoDevices([
    newField('it', 'choice', { types: ['text', 'choice'] }),
    newPet('rex', { [own('it')]: 'Red' })
  ]);
  const slow = await newDevice({ now: () => 1 });
  await phone.save(newChoice('first', 'it'), add('first', 'spellings', 'Red'));
  await syncAll(phone, slow);
  await slow.save(newChoice('second', 'it'), add('second', 'spellings', 'Red'));
  expect(shownOn(slow, 'rex')).toEqual({ it: 'second' });
  await syncAll(slow, phone);
  expect([shownOn(slow, 'rex'), shownOn(phone, 'rex')]).toEqual([{ it: 'first' }, { it: 'first' }]);
});

test('a public page names no record that a link left in a field which forgot it was one', () => {
  const space = new Space(
    newField('it', 'text', { kind: 'playlist', public: true, types: ['choice', 'text'] }),
    newPet('secret'),
    create('playlist', 'trip', { name: 'Trip' })
  );
  expect(
    space.attempt([update('trip', own('it'), id('secret'))], { provisional: true })
  ).toBeUndefined();
  expect(JSON.stringify(publicRecords(space.reader, space.get('trip')))).not.toContain('secret');
});
