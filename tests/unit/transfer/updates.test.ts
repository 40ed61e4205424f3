import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { planImport } from '$lib/transfer/plan/plan';
import { planUndo } from '$lib/transfer/plan/undo';
import { previewOf } from '$lib/transfer/preview';
import { readFiles } from '$lib/transfer/read';
import { writeCsv } from '$lib/transfer/write/csv';
import { file, Library } from './library';

const HEAD = 'Tag,Name,Species,Status,Fee,Chipped,Likes,Owner,Owner phone';
const ROWS = [
  'T1,,Cat,In care,60,yes,"naps, fish",,',
  'T2,Bo,Dog,In care,120,no,naps,Ann,01',
  'T3,Cy,Dog,Gone,120,yes,fish,Ann,01',
  'T4,Di,Dog,Gone,9,no,naps,,'
];
const table = (...rows) => [HEAD, ...rows].join('\n');
const BY_TAG = { match: 'tag' };

async function shelter() {
  const library = new Library();
  await library.import('a.csv', table(...ROWS));
  return library;
}

const LATER = table(
  'T1,Ash,Cat,Gone,60,no,"fish, boxes",,',
  ROWS[1],
  'T3,,Dog,Gone,,yes,fish,Eve,',
  'T5,,Rabbit,Found,5,no,,,'
);

test('rows update the records with their key, and the rest are added', async () => {
  const library = await shelter();
  await library.import('b.csv', LATER, BY_TAG);
  expect(library.shown('pet')).toEqual([
    { Tag: 'T1', Name: 'Ash', Species: 'Cat', Status: 'Gone', Fee: '60', Likes: 'fish, boxes' },
    expect.objectContaining({ Tag: 'T2', Owner: 'Ann' }),
    // Neither an empty cell nor a stand-in for a name takes a value away.
    expect.objectContaining({ Tag: 'T3', Name: 'Cy', Fee: '120', Owner: 'Eve' }),
    expect.objectContaining({ Tag: 'T4' }),
    { Tag: 'T5', Name: 'T5', Species: 'Rabbit', Status: 'Found', Fee: '5' }
  ]);
  expect((await library.import('b.csv', LATER, BY_TAG)).ops).toEqual([]);
});

test('the preview counts the rows, and shows old and new values', async () => {
  const { reader } = await shelter();
  const reading = await readFiles(reader, [file('b.csv', LATER)], BY_TAG);
  const { tallies } = previewOf(
    reading,
    planImport(reading, reader, () => crypto.randomUUID())
  );
  const pets = tallies.find(({ kind }) => kind === 'pet');
  expect(pets).toMatchObject({ added: 1, present: 3, changed: 2 });
  expect(pets.examples[0].changes).toEqual([
    { field: 'Name', from: 'T1', to: 'Ash' },
    { field: 'Chipped', from: 'yes', to: '' },
    { field: 'Status', from: 'In care', to: 'Gone' },
    { field: 'Likes', from: 'naps, fish', to: 'fish, boxes' }
  ]);
});

test('empty cells clear their fields when asked to, but never the name', async () => {
  const library = await shelter();
  await library.import('b.csv', 'Tag,Name,Species,Fee,Likes,Owner\nT3,,Dog,,,', {
    ...BY_TAG,
    clearEmpty: true
  });
  expect(library.shown('pet')[2]).toEqual({
    Tag: 'T3',
    Name: 'Cy',
    Species: 'Dog',
    Status: 'Gone',
    Chipped: 'Yes'
  });
});

test('without matching, nothing is overwritten', async () => {
  const library = await shelter();
  const before = library.shown('pet');
  await library.import('b.csv', LATER);
  expect(library.shown('pet').slice(0, 4)).toEqual(before);
});

test.each([false, true])('undo restores the old values (clearing: %s)', async (clearEmpty) => {
  const library = await shelter();
  const shown = () =>
    library.shown('pet').map((pet) => ({ ...pet, Likes: pet.Likes.split(', ').sort() }));
  const before = shown();
  const { ops } = await library.import('b.csv', LATER, { ...BY_TAG, clearEmpty });
  library.apply(planUndo(ops, library.reader).ops);
  expect(shown()).toEqual(before);
  expect([library.names('owner'), library.names('ownChoice')].map(({ length }) => length)).toEqual([
    1, 4
  ]);
});

test('undo takes a new list away with its fields', async () => {
  const library = new Library();
  const { ops } = await library.import('wines.csv', 'Label,Grape\nA,Red\nB,Red');
  library.apply(planUndo(ops, library.reader).ops);
  expect(['ownList', 'ownField', 'ownChoice'].flatMap((kind) => library.names(kind))).toEqual([]);
});

test('a key that repeats, in the file or in the library, is reported and changes nothing', async () => {
  const library = await shelter();
  const before = library.shown('pet');
  const inFile = await library.import('b.csv', 'Tag,Name,Species\nT2,Rex,Dog\nT2,Max,Dog', BY_TAG);
  expect(inFile.skipped.map(({ where }) => where)).toEqual(['row 2', 'row 3']);
  expect(inFile.warnings[0].reason).toBe(
    'The key “T2” repeats: 2 rows and 1 pet have it. None is updated.'
  );
  const inLibrary = await library.import('b.csv', 'Species,Fee\nDog,1', {
    kind: 'pet',
    match: 'Species'
  });
  expect(inLibrary.skipped[0].reason).toContain('1 row and 3 pets have it');
  expect(library.shown('pet')).toEqual(before);
});

test('a file of the key and one column finds its kind, and an odd value is kept', async () => {
  const library = await shelter();
  await library.import('b.csv', 'Tag,Fee,Run\nT2,waived,4', BY_TAG);
  expect(library.shown('pet')[1]).toMatchObject({ Name: 'Bo', Fee: '!waived', Run: '4' });
});

test('a new phone number corrects the owner, and makes no second one', async () => {
  const library = await shelter();
  await library.import('b.csv', table(ROWS[1].replace('01', '02'), ROWS[2]), BY_TAG);
  expect(library.shown('owner')).toEqual([{ Name: 'Ann', Phone: '02' }]);
});

test('a column that is not there, or is no key, is named', async () => {
  const library = await shelter();
  await expect(library.import('b.csv', LATER, { match: 'Chip' })).rejects.toThrow(
    'no column “Chip”'
  );
  await expect(library.import('b.csv', LATER, { match: 'Owner' })).rejects.toThrow(
    'cannot be matched by “Owner”'
  );
});

test('a list is exported, edited in a spreadsheet and imported again', async () => {
  const library = await shelter();
  const twin = library.create('owner', { name: 'Ann', phone: '03' });
  library.create('pet', {
    name: '=Eli',
    owner: twin,
    microchips: ['0012'],
    notes: 'One\nTwo',
    archived: 'died'
  });
  const before = library.shown('pet');
  const { reader } = library;
  const csv = writeCsv(reader, reader.schema.get('pet').kind, library.all('pet'));
  const byName = { match: 'Name', clearEmpty: true };
  expect((await library.import('pets.csv', csv, byName)).ops).toEqual([]);

  const rows = Papa.parse<Record<string, string>>(csv.trim(), { header: true }).data;
  Object.assign(rows[1], { Fee: '99,5', Status: 'Fostered', 'Birth date': '31.01.2020' });
  Object.assign(rows[4], { Breed: 'Pug', Archived: '' });
  await library.import('pets.csv', Papa.unparse(rows, { delimiter: ';' }), byName);
  expect(library.shown('pet')).toEqual([
    before[0],
    {
      ...before[1],
      Fee: '99.5',
      Status: 'Fostered',
      'Birth date': expect.stringContaining('2020')
    },
    before[2],
    before[3],
    { ...before[4], Breed: 'Pug', Archived: undefined }
  ]);
  expect(library.all('pet')[4].fields.owner).toBe(twin);
});
