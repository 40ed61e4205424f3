import { describe, expect, test } from 'vitest';
import { text, partOf, position, reference } from '$lib/model/fields';
import { kind } from '$lib/model/kind';
import { Layer } from '$lib/model/layer';
import { inOrder } from '$lib/model/order';
import { Reader } from '$lib/model/reader';
import { applyMutation } from '$lib/model/rules/apply';
import { Schema } from '$lib/model/schema';
import { RecordTable } from '$lib/model/table';
import { bulkIds } from '$lib/transfer/ids';
import { planImport } from '$lib/transfer/plan/plan';
import { planUndo } from '$lib/transfer/plan/undo';
import { emptyLibrary } from '$lib/transfer/json-report';
import { readFiles } from '$lib/transfer/read';
import { examples } from './examples';
import { file, Library } from './library';

const m3u = (...titles) =>
  titles.map((title) => `#EXTINF:1,Ada - ${title}\n${title}.mp3`).join('\n');

const entriesOf = (library, index) =>
  inOrder(library.all('entry'))
    .filter(({ fields }) => fields.playlist === library.all('playlist')[index].id)
    .map(({ fields }) => library.space.get(fields.song).fields.name);

test.each(Object.keys(examples))('%s adds nothing twice, and can be undone', async (name) => {
  const library = new Library();
  const first = await library.import(name, examples[name]);
  const second = await library.import(name, examples[name]);
  expect(first.added.length).toBeGreaterThan(1);
  expect([second.ops, second.present.length]).toEqual([[], first.added.length]);

  library.apply(planUndo(first.ops, library.reader).ops);
  expect(library.state()).toEqual({});
  expect((await library.import(name, examples[name])).added).toHaveLength(first.added.length);
  expect((await library.import(name, examples[name])).ops).toEqual([]);
});

test('rows that read the same are still two pets, and a third row is a third', async () => {
  const library = new Library();
  await library.import('pets.csv', 'Name\nLucky\nLucky');
  await library.import('pets.csv', 'Name\nLucky\nlucky\nLucky');
  expect(library.names('pet')).toEqual(['Lucky', 'Lucky', 'Lucky']);
});

test('a namesake that differs is another pet, and one that agrees gains what it lacks', async () => {
  const library = new Library();
  const ann = library.create('owner', { name: 'Ann Lee' });
  library.create('pet', { name: 'Lucky', species: 'Dog', notes: 'Shy' });
  await library.import('a.csv', 'Name,Species,Owner\nLucky,Cat,\nLucky,dog,ANN  LEE');
  expect(library.all('pet').map(({ fields }) => fields)).toEqual([
    { name: 'Lucky', species: 'Dog', notes: 'Shy', owner: ann },
    { name: 'Lucky', species: 'Cat' }
  ]);
});

test('a name that two owners share is reported', async () => {
  const library = new Library();
  const [first] = [1, 2].map(() => library.create('owner', { name: 'Sam' }));
  const { warnings } = await library.import('a.csv', 'Pet,Owner\nRex,Sam');
  expect(library.all('pet')[0].fields.owner).toBe(first);
  expect(warnings[0].reason).toBe('2 owners are named “Sam”. The oldest is used.');
});

test('a song is its name and artist, unless the albums differ', async () => {
  const library = new Library();
  await library.import('a.m3u', m3u('Intro'));
  await library.import('b.csv', 'Title,Artist,Album\nINTRO,ada,Sea\nIntro,Ada,Land\nIntro,Bo,Sea');
  expect(library.all('song').map(({ fields }) => fields.album)).toEqual(['Sea', 'Land', 'Sea']);
  expect(library.names('artist')).toEqual(['Ada', 'Bo']);
});

test('a playlist that has grown gets its new songs, and a different one stays apart', async () => {
  const library = new Library();
  await library.import('Car.m3u', m3u('A', 'B'));
  await library.import('Car.m3u', m3u('A', 'B', 'A', 'C'));
  await library.import('Car.m3u', m3u('A', 'D'));
  expect([0, 1].map((index) => entriesOf(library, index).join(''))).toEqual(['ABAC', 'AD']);
});

test('an import that was cut off anywhere is finished by running it again', async () => {
  const [whole, content] = [new Library(), examples['walk.m3u']];
  const { ops } = await whole.import('a.m3u', content);
  for (let cut = 0; cut < ops.length; cut++) {
    const library = new Library();
    library.apply(ops.slice(0, cut));
    expect((await library.import('a.m3u', content)).ops).toHaveLength(ops.length - cut);
    expect(entriesOf(library, 0)).toEqual(entriesOf(whole, 0));
  }
});

test('ids made in bulk are distinct, and sort in the order of their making', () => {
  const ids = Array.from({ length: 5_000 }, bulkIds(1_700_000_000_000));
  expect([...new Set(ids)].sort()).toEqual(ids);
  expect(ids[0].slice(-10)).not.toBe(ids[4_096].slice(-10));
});

describe('undo', () => {
  test('takes out the details that were added to older records', async () => {
    const library = new Library();
    const artist = library.create('artist', { name: 'Ada' });
    library.create('song', { name: 'Ferry', artist });
    library.create('pet', { name: 'Rex' });
    const before = library.state();
    const songs = await library.import('a.csv', 'Title,Artist,Genre,Year\nFerry,Ada,Folk,2019');
    const pets = await library.import('b.csv', 'Pet,Owner\nRex,Ann');
    expect([songs.changed.size, pets.changed.size]).toEqual([1, 1]);
    library.apply(planUndo([...songs.ops, ...pets.ops], library.reader).ops);
    expect(library.state()).toEqual(before);
  });

  test('spares what has been used or edited since', async () => {
    const library = new Library();
    const { ops } = await library.import('a.csv', 'Pet,Owner\nRex,Ann\nMia,Bo\nTom,Cy');
    const [rex, mia] = library.all('pet');
    library.create('weighIn', { pet: rex.id, weight: 9, unit: 'kg', date: '2024-01-01' });
    library.apply([{ op: 'update', id: mia.id, changes: { breed: { value: 'Pug', seen: null } } }]);
    const undo = planUndo(ops, library.reader);
    library.apply(undo.ops);
    expect(undo).toMatchObject({ kept: 2, trashed: 2 });
    expect([library.names('pet'), library.names('owner')]).toEqual([['Rex'], ['Ann']]);
    expect(library.space.get(mia.id)).toMatchObject({ state: 'deleted', fields: { breed: 'Pug' } });
  });
});

test('a collection that the importer has never heard of comes in from its declaration', async () => {
  const name = text('Name', { required: true });
  const declared = (one, fields) => kind({ name: one, singular: one, plural: `${one}s`, fields });
  const recipe = declared('recipe', { name, basis: reference('Based on', 'recipe') });
  const step = declared('step', {
    recipe: partOf('Recipe', 'recipe'),
    what: text('Instruction', { required: true, aliases: ['do'] }),
    position: position('Position')
  });
  const schema = new Schema([{ name: 'food', label: 'Food', kinds: [recipe, step] }]);
  const space = new Layer(new RecordTable());
  const reader = new Reader(schema, space);
  const reading = await readFiles(emptyLibrary(schema), [
    file('a.csv', 'Recipe,Do\nPizza,Knead\nPizza,Bake'),
    file('b.csv', 'Name,Based on\nPizza,Bread\nBread,')
  ]);
  const { ops } = planImport(reading, reader, () => crypto.randomUUID());
  expect(applyMutation(space, ops, { schema, at: 1 })).toBeUndefined();

  const [pizza, bread] = reader.all(recipe);
  expect([reader.all(recipe).length, pizza.fields.basis]).toEqual([2, bread.id]);
  expect(inOrder(reader.all(step)).map(({ fields }) => fields.what)).toEqual(['Knead', 'Bake']);
  expect(planImport(reading, reader, () => crypto.randomUUID()).ops).toEqual([]);
});

test('among hundreds of namesakes, a second import still finds each one', async () => {
  const lines = Array.from({ length: 700 }, (_, n) => `Rex,Ann Lee,0113 ${n}`);
  const text = ['Pet,Owner,Phone', ...lines].join('\n');
  const library = new Library();
  await library.import('a.csv', text);
  expect([library.all('owner').length, library.all('pet').length]).toEqual([700, 700]);
  expect((await library.import('a.csv', text)).ops).toEqual([]);
});
