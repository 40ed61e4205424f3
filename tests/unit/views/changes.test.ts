// Pasting, changing many records, and taking either back.
import { expect, test } from 'vitest';
import { changeAll } from '$lib/ui/bulk/change';
import { fieldControls, replacing } from '$lib/ui/bulk/entries';
import { Trial } from '$lib/ui/bulk/trial';
import { takeBack } from '$lib/ui/bulk/undo';
import { copiedCells } from '$lib/ui/table/copy';
import { pasteInto } from '$lib/ui/table/paste';
import { newChoice, newField, own, shown } from '../../support/definitions';
import { add, create, id, newPet, trash, update } from '../../support/operations';
import { syncAll, twoDevices } from '../device/tab';

const [fee, tags] = ['fee', 'tags'].map(own);

const SHELTER = [
  newField('fee', 'number'),
  newField('tags', 'choices'),
  ...['shy', 'loud', 'Old, slow'].map((name, at) => newChoice(`tag${at}`, 'tags', name)),
  newPet('ash', { breed: 'Collie', [fee]: 10, [tags]: [id('tag0')] }),
  newPet('bo', { [tags]: [id('tag1')] })
];

function targetIn({ reader }) {
  const { kind } = reader.schema.get('pet');
  return { kind, controls: fieldControls(reader.schema, kind), today: '2025-06-10' };
}

/** Saves what `work` puts into a trial. */
async function perform(tab, work) {
  const trial = new Trial(tab.replica);
  const result = await work(trial, targetIn(trial), [tab.get('ash'), tab.get('bo')]);
  if (trial.ops.length) await tab.save(...trial.ops);
  return { result, undo: () => perform(tab, (next) => takeBack(next, trial.effects)) };
}

const paste = (tab, columns, cells) =>
  perform(tab, (trial, target, records) =>
    pasteInto(trial, target, { cells, records, columns }, true)
  );

const change = (tab, name, action, input) =>
  perform(tab, (trial, target, records) => {
    const control = target.controls.find((one) => one.name === name);
    const answer = { input: replacing(input), start: replacing(), seen: null };
    return changeAll(trial, target, records, { control, answer, action });
  });

const valuesOf = (tab, label) =>
  ['ash', 'bo'].map((pet) => shown(tab.replica.reader, id(pet))[label]);

test('a paste fills what fits, names the rest, and makes each new owner and choice once', async () => {
  const { phone } = await twoDevices(SHELTER);
  const { result } = await paste(
    phone,
    ['name', 'owner', fee, tags],
    [
      ['ash', 'Noor', 'much', 'Old, slow'],
      ['', 'noor ', '5', 'SHY, calm'],
      ['Cy', 'NOOR', '', 'Calm', 'beyond'],
      ['', 'Kim', '7', '']
    ].map((row) => [...row, ''].slice(0, 5))
  );
  expect(result.omissions.map(({ where, reason }) => `${where}: ${reason}`)).toEqual([
    '1 column: The table ends before that.',
    'ash, “much”: fee must be a number.',
    'bo: Name is required.',
    'New row 2: Name is required. The row is left out.'
  ]);
  expect([result.cells, result.added]).toEqual([6, 1]);
  expect([phone.names(), phone.names('owner')]).toEqual([['Cy', 'ash', 'bo'], ['Noor']]);
  expect(valuesOf(phone, 'fee')).toEqual(['10', '5']);
  expect(valuesOf(phone, 'tags')).toEqual(['Old, slow', 'shy, calm']);
  expect(phone.names('ownChoice')).toHaveLength(4);
});

test('a pasted column of dates is read in the order that one of them proves', async () => {
  const { phone } = await twoDevices(SHELTER);
  for (const [proof, expected] of [
    ['13/4/2021', '2020-04-03'],
    ['4/13/2021', '2020-03-04']
  ]) {
    await paste(phone, ['birthDate'], [['3/4/2020'], [proof]]);
    expect(phone.get('ash').fields.birthDate).toBe(expected);
  }
});

test('a name that two owners have is not guessed, and pasting what was copied changes nothing', async () => {
  const lees = ['lee1', 'lee2'].map((name) => create('owner', name, { name: 'Lee' }));
  const more = [update('ash', 'owner', id('lee2')), add('ash', tags, id('tag2'))];
  const { phone } = await twoDevices([...SHELTER, ...lees, ...more]);
  const { result } = await paste(phone, ['owner'], [['Lee'], ['Lee']]);
  expect(result.omissions).toMatchObject([{ where: 'bo, “Lee”', reason: /Several owners/ }]);

  const { kind, controls } = targetIn(phone.replica);
  const columns = controls.map(({ name }) => name);
  const [copied] = copiedCells(phone.replica.reader, kind, [phone.get('ash')], columns);
  await paste(phone, columns, [copied.map(({ text }) => text)]);
  expect(phone.status).toBe('Synced');
});

test('a choice is added to many records or removed, and their others stay', async () => {
  const { phone } = await twoDevices(SHELTER);
  await change(phone, tags, 'add', { ids: [id('tag0')], names: ['calm'] });
  expect(valuesOf(phone, 'tags')).toEqual(['shy, calm', 'loud, shy, calm']);
  await change(phone, tags, 'remove', { ids: [id('tag0')] });
  expect(valuesOf(phone, 'tags')).toEqual(['calm', 'loud, calm']);
});

test('undo takes back only this person’s members of a set', async () => {
  const { phone, laptop } = await twoDevices(SHELTER);
  const { undo } = await change(phone, tags, 'add', { ids: [id('tag0')] });
  await laptop.save(add('bo', tags, id('tag2')));
  await syncAll(phone, laptop);
  await undo();
  expect(valuesOf(phone, 'tags')).toEqual(['shy', 'loud, Old, slow']);
});

test('an undo made offline leaves a value that someone changed meanwhile, and asks', async () => {
  const { phone, laptop } = await twoDevices(SHELTER);
  const { undo } = await change(phone, 'breed', 'set', { text: 'Pug' });
  await syncAll(phone, laptop);
  await laptop.save(update('ash', 'breed', 'Boxer', 'Pug'));
  await laptop.sync();
  await undo();
  await syncAll(phone, laptop);
  for (const tab of [phone, laptop]) {
    expect([tab.get('ash').fields.breed, tab.get('bo').fields.breed]).toEqual(['Boxer', undefined]);
    expect(tab.get('ash').reviews).toMatchObject([{ field: 'breed', value: 'Collie' }]);
  }
});

test('undo trashes new records unless someone has changed or used them, and redo restores', async () => {
  const { phone } = await twoDevices(SHELTER);
  const cells = ['ash,', 'bo,', 'Cy,Kim', 'Di,Lou', 'Ed,Max'].map((row) => row.split(','));
  const { undo } = await paste(phone, ['name', 'owner'], cells);
  const idOf = (kind, name) => phone.all(kind).find(({ fields }) => fields.name === name).id;
  await phone.save(update(idOf('pet', 'Di'), 'breed', 'Pug'));
  await phone.save(update('bo', 'owner', idOf('owner', 'Max')));

  const undone = await undo();
  expect(undone.result).toBe(3);
  expect([phone.names(), phone.names('owner')]).toEqual([
    ['Di', 'ash', 'bo'],
    ['Lou', 'Max']
  ]);
  await undone.undo();
  expect([phone.names().length, phone.names('owner').length]).toEqual([5, 3]);
});

test('undoing a deletion restores only what it deleted', async () => {
  const { phone } = await twoDevices([...SHELTER, trash('bo')]);
  const { undo } = await perform(phone, (trial) => trial.add([trash('ash'), trash('bo')]));
  await undo();
  expect(phone.names()).toEqual(['ash']);
});

test('a paste names what a spreadsheet has spoilt, and reads no choice into its denial', async () => {
  const { phone } = await twoDevices(SHELTER);
  const { result } = await paste(
    phone,
    ['owner', 'microchips', 'archived', 'sex'],
    [['#N/A', '9.85112E+14', 'not rehomed', 'Male, not neutered']]
  );
  expect(result.omissions.map(({ reason }) => reason)).toEqual([
    expect.stringContaining('spreadsheet error'),
    expect.stringContaining('digits are lost'),
    expect.stringContaining('Archived must be')
  ]);
  expect([result.cells, phone.get('ash').fields.sex]).toEqual([1, 'male']);
});
