import { read } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { writeXlsx } from '$lib/transfer/write/xlsx';
import { listed, newChoice, newField, newList, own, shown } from '../../support/definitions';
import { create, id, newPet } from '../../support/operations';
import { Library } from './library';

const VALUES = {
  number: -1234.125,
  date: '2024-03-31',
  dateTime: '2024-03-31T02:30',
  duration: 91_805,
  flag: true,
  rating: 4,
  phone: '0555010',
  text: '=1+1',
  choices: [id('shy')]
};
const FIELDS = [
  ...Object.keys(VALUES).map((type) => newField(type.toLowerCase(), type, { name: `My ${type}` })),
  newField('fee', 'number', { currency: 'USD', types: ['number', 'text'] }),
  newChoice('shy', 'choices', 'Shy, a little')
];
const REX = newPet('rex', {
  ...Object.fromEntries(
    Object.entries(VALUES).map(([type, value]) => [own(type.toLowerCase()), value])
  ),
  [own('fee')]: 12.5,
  microchips: ['001234567890123456']
});

function libraryOf(...ops) {
  const library = new Library();
  library.apply(ops);
  return library;
}

async function exported({ reader }: Library, name = 'pet') {
  const { kind } = reader.schema.get(name);
  return new Uint8Array(await writeXlsx(reader, kind, reader.all(kind)));
}

function cellsOf(bytes) {
  const [sheet] = Object.values(read(bytes, { dense: true }).Sheets);
  const [headings, row] = sheet['!data'];
  return Object.fromEntries(headings.map(({ v }, index) => [v, row[index]]));
}

test('numbers, dates and lengths are typed cells, and text is text', async () => {
  const cells = cellsOf(await exported(libraryOf(...FIELDS, REX)));
  expect(cells).toMatchObject({
    'My number': { t: 'n', v: -1234.125 },
    'My date': { t: 'n', w: '2024-03-31' },
    'My dateTime': { t: 'n', w: '2024-03-31 02:30' },
    'My duration': { t: 'n', w: '25:30:05' },
    'My phone': { t: 's', v: '0555010' },
    'My text': { t: 's', v: '=1+1' },
    fee: { t: 'n', w: '12.50' }
  });
  expect(cells['My text'].f).toBeUndefined();
});

test('a value that does not fit its field is written as its text', async () => {
  const library = libraryOf(...FIELDS, newPet('tom', { [own('fee')]: 'free' }));
  expect(cellsOf(await exported(library)).fee).toMatchObject({ t: 's', v: 'free' });
});

test('own fields come back the same', async () => {
  const [from, to] = [libraryOf(...FIELDS, REX), libraryOf(...FIELDS)];
  const bytes = await exported(from);
  expect(await to.import('pets.xlsx', bytes)).toMatchObject({ warnings: [], skipped: [] });
  const [back] = to.all('pet');
  expect(shown(to.reader, back.id)).toEqual(shown(from.reader, id('rex')));
  expect(back.fields).toEqual(from.all('pet')[0].fields);
  expect((await to.import('pets.xlsx', bytes)).ops).toEqual([]);
});

test.each([
  { name: "'=Rex", notes: '="0123"' },
  { name: '__proto__', notes: 'a_x0041_ <b>&amp;\n\tc' },
  { name: 'Old', birthDate: '1899-12-31' },
  { name: 'Leap', birthDate: '1900-03-01' },
  { name: 'Long', notes: `${'a'.repeat(32_765)}🐾${' b'.repeat(8_000)}` },
  { name: 'Spaced', notes: 'ab '.repeat(16_000).trim() }
])('$name comes back the same', async (fields) => {
  const bytes = await exported(libraryOf(create('pet', 'rex', fields)));
  const to = new Library();
  expect((await to.import('pets.xlsx', bytes)).warnings).toEqual([]);
  expect(to.all('pet').map((pet) => pet.fields)).toEqual([fields]);
});

test.each([
  ["'In/out: [2024]?'", 'In out   2024'],
  ['History', 'History List'],
  ['???', 'List'],
  [`${'A'.repeat(30)}🐾`, 'A'.repeat(30)]
])('the list %s has a valid sheet name', async (name, sheet) => {
  const bytes = await exported(libraryOf(newList('things', name)), listed('things'));
  expect(read(bytes).SheetNames).toEqual([sheet]);
});
