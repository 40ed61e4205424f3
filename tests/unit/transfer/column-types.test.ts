import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { Library, listed } from './library';

const csv = (heading, cells) =>
  Papa.unparse([['Name', heading], ...cells.map((cell, row) => [`Row ${row}`, cell])]);

async function column(heading, cells, options?) {
  const { lists, warnings, questions } = await listed('a.csv', csv(heading, cells), {
    kind: 'list',
    ...options
  });
  const [{ fields, rows }] = lists;
  const reasons = warnings.map(({ reason }) => reason);
  return { type: fields[1]?.type, values: rows.map((row) => row[heading]), reasons, questions };
}

test.each([
  ['Pages', ['312', '-4', '0'], 'number', [312, -4, 0]],
  ['Depth', ['1,5', '1.200,25'], 'number', [1.5, 1200.25]],
  ['Fee', ['$60.00', '$1,250', '-$5'], 'number', [60, 1250, -5]],
  [
    'Read',
    ['2024/05/20', '3 Jan 2023', '2022-01-02 00:00:00'],
    'date',
    ['2024-05-20', '2023-01-03', '2022-01-02']
  ],
  [
    'Seen',
    ['2024-05-20 14:30', '5/21/2024 2:05 PM', '2024-05-22'],
    'dateTime',
    ['2024-05-20T14:30', '2024-05-21T14:05', '2024-05-22T00:00']
  ],
  ['Entry date', ['20240520', '20230103'], 'date', ['2024-05-20', '2023-01-03']],
  ['Lent', ['yes', 'No', 'TRUE', ''], 'flag', [true, false, true, false]],
  ['is_indoor', ['1', '0'], 'flag', [true, false]],
  ['Amount', ['($1,045)', '$3.00'], 'number', [-1045, 3]],
  ['Saldo', ['45,10-', '3,00'], 'number', [-45.1, 3]],
  ['Edition', ['(2019)', '(2020)'], 'text'],
  ['Arrived', ['45718', '45720'], 'date', ['2025-03-02', '2025-03-04']],
  ['Died', ['45718', '312'], 'number', [45718, 312]],
  ['Name day', ['14 May', '3 May'], 'text'],
  ['Tags', ['sea, read-2019', 'sea'], 'choices', [['sea', 'read-2019'], ['sea']]],
  ['Binding', ['Paper', 'PAPER', 'Cloth', 'Paper'], 'choice', ['Paper', 'Paper', 'Cloth', 'Paper']],
  ['Wins', ['1', '0', '1'], 'number', [1, 0, 1]],
  ['Site', ['https://example.com/a?b=1', 'http://example.org'], 'url'],
  ['Contact', ['ann@example.com', 'bo@example.com'], 'email'],
  ['Phone', ['0113 496 0000', '+1 555 0100'], 'phone'],
  ['Runtime', ['1:30:00', '3:45'], 'duration', [5400, 225]],
  ['Opens', ['08:30', '9:15'], 'text'],
  ['Format', ['Paper', 'Cloth', 'Paper', 'Paper'], 'choice'],
  ['Neutered', ['Yes', 'No', 'Maybe', 'Yes', 'No', 'No'], 'choice'],
  [
    'Shelves',
    ['crime, summer', 'science', 'crime'],
    'choices',
    [['crime', 'summer'], ['science'], ['crime']]
  ],
  ['By', ['Lee, Ann', 'Lee, Bo', 'Oru, Ann'], 'text'],
  ['Story', ['One\nTwo', 'Three'], 'longText'],
  ['Batch', ['0012', '4500'], 'text'],
  ['Barcode', ['400638133393', '12'], 'text'],
  ['Stock', ['="123"', '=""', '="45"'], 'text', ['123', null, '45']],
  ['Member ID', ['17', '4'], 'text'],
  ['ZIP', ['20850', '20851'], 'text'],
  ['Age', ['7 weeks', '2 years'], 'text'],
  ['Decade', ['1980s', '1990s'], 'text']
])('%s: %j is %s', async (heading, cells, type, values = cells) => {
  expect(await column(heading, cells)).toMatchObject({ type, values, reasons: [] });
});

test('parts that keep their order are one name, and those that move about are tags', async () => {
  const words = ['calm', 'loyal', 'shy', 'bold', 'quick'];
  const pairs = words.flatMap((a) => words.filter((b) => a !== b).map((b) => `${a}, ${b}`));
  expect((await column('Traits', pairs)).type).toBe('choices');
  const breeds = ['Terrier', 'Spaniel', 'Hound'].flatMap((a) => words.map((b) => `${a}, ${b}`));
  expect((await column('Second breed', [...breeds, 'Pug'])).type).toBe('text');
});

test('a currency or a unit that all cells share becomes the field’s', async () => {
  const library = new Library();
  await library.import('a.csv', 'Name;Fee;Height\nA;12,50 €;41 cm\nB;3 €;7cm', { kind: 'list' });
  expect(library.shown('A')).toEqual([
    { Name: 'A', Fee: '€12.50', Height: '41 cm' },
    { Name: 'B', Fee: '€3.00', Height: '7 cm' }
  ]);
  await library.import('a.csv', 'Name;Fee;Height\nC;$4;2 m');
  expect(library.shown('A')[2]).toEqual({ Name: 'C', Fee: '!$4', Height: '!2 m' });
});

test('an odd value, wherever it is, is kept as typed and named', async () => {
  const cells = [...Array.from({ length: 500 }, (_, n) => `${n}`), 'about 5', 'n/a', 'NA'];
  const { type, values, reasons } = await column('Pages', cells);
  expect([type, ...values.slice(-4)]).toEqual(['number', 499, 'about 5', 'n/a', null]);
  expect(reasons).toEqual([
    'Kept as typed, though the type is Number: 2 values of “Pages” (“about 5”, “n/a”).',
    'Read as empty: 1 value of “Pages” (“NA”).'
  ]);
});

test('many odd values make a column text, with a word', async () => {
  expect(await column('Kennel', ['1', '2', '3', 'the shed', 'indoors'])).toMatchObject({
    type: 'text',
    reasons: ['“Kennel” has the type Text, since 2 of its 5 values do not fit Number.']
  });
});

test.each([
  ['dates', '01/02/2024', 'month-first', '2024-01-02'],
  ['decimal', '1,250', 'point', 1250]
])(
  'a new column that leaves the %s open stays text until that is answered',
  async (option, cell, answer, value) => {
    expect(await column('X', [cell])).toMatchObject({
      type: 'text',
      values: [cell],
      questions: [{ option, isOptional: true }]
    });
    expect((await column('X', [cell], { [option]: answer })).values).toEqual([value]);
  }
);

test('a type can be chosen, and a column left out', async () => {
  const chosen = (target) => column('Stars', ['4', '007', 'ten'], { columns: { Stars: target } });
  expect(await chosen('new:number')).toMatchObject({ type: 'number', values: [4, 7, 'ten'] });
  expect(await chosen('new:Choice')).toMatchObject({ type: 'choice', values: ['4', '007', 'ten'] });
  expect(await chosen('')).toMatchObject({
    type: undefined,
    reasons: ['A column left out, as you chose: “Stars”.']
  });
  await expect(chosen('new:colour')).rejects.toThrow('There is no type “colour”');
});

test('any heading gives a field, and a second import finds each again', async () => {
  const long = 'x'.repeat(90);
  const text = `Pet,Price (USD),Price (EUR),Note,Note,,__proto__,%,Pets,${long},Empty\nRex,1,2,a,b,c,d,e,f,g,`;
  const library = new Library();
  const { warnings } = await library.import('a.csv', text, { kind: 'pet' });
  expect(Object.entries(library.shown('pet')[0])).toEqual([
    ['Name', 'Rex'],
    ['Notes', 'a'],
    ['Price (USD)', '$1.00'],
    ['Price (EUR)', '€2.00'],
    ['Note 2', 'b'],
    ['Column 6', 'c'],
    ['__proto__', 'd'],
    ['%', 'e'],
    ['Pets', 'f'],
    [long.slice(10), 'g']
  ]);
  expect(warnings).toMatchObject([{ reason: 'A column left out, for being empty: “Empty”.' }]);
  expect((await library.import('a.csv', text, { kind: 'pet' })).ops).toEqual([]);
});

test('columns past the limit on fields, and choices past theirs, are not lost unsaid', async () => {
  const headings = Array.from({ length: 202 }, (_, n) => `Q${n}`);
  const library = new Library();
  const wide = await library.import('a.csv', `Name,${headings}\nA,${headings}`, { kind: 'list' });
  expect(wide.warnings.map(({ reason }) => /“(.*)” is left out/.exec(reason)[1])).toEqual([
    'Q200',
    'Q201'
  ]);

  const cells = Array.from({ length: 1_001 }, (_, n) => `v${n}`);
  await library.import('b.csv', csv('Tag', cells), {
    kind: 'list',
    columns: { Tag: 'new:choice' }
  });
  expect(
    library
      .shown('B')
      .slice(-2)
      .map(({ Tag }) => Tag)
  ).toEqual(['v999', '!v1000']);
});

test('a music export’s further columns are named, and kept when asked for', async () => {
  const text = 'Track URI,Track Name,Artist Name(s),Tempo\nspotify:track:a,Ferry,Ada,124.5';
  expect(await listed('a.csv', text)).toMatchObject({
    songs: [expect.not.objectContaining({ own: expect.anything() })],
    warnings: [{ reason: expect.stringContaining('“Track URI”, “Tempo”') }]
  });
  expect((await listed('a.csv', text, { columns: { Tempo: 'new' } })).songs[0].own).toEqual({
    Tempo: 124.5
  });
});

test('two rows of one song say which of their values gave way', async () => {
  const { songs, warnings } = await listed('a.csv', 'Song,Artist,Rank\nFerry,Ada,3\nFerry,Ada,1');
  expect(songs).toMatchObject([{ own: { Rank: 3 } }]);
  expect(warnings).toEqual([
    { where: 'row 3', reason: 'Rank already has another value, which is kept.' }
  ]);
});

test('whatever a column holds, each cell has a value afterwards, and a second import adds nothing', () => {
  const cell = fc.constantFrom(
    '',
    '7',
    '2.5',
    '007',
    '$3',
    '4 kg',
    'yes',
    '2024-01-31',
    '2024-01-31 10:00',
    'a, b',
    'a',
    'x\ny',
    '#REF!',
    'n/a',
    'https://example.com'
  );
  return fc.assert(
    fc.asyncProperty(
      fc.array(cell, { minLength: 1, maxLength: 4 }),
      fc.array(cell, { maxLength: 2 }),
      async (usual, odd) => {
        const cells = [...usual, ...usual, ...usual, ...odd];
        const library = new Library();
        await library.import('a.csv', csv('X', cells), { kind: 'list' });
        expect(library.shown('A').map(({ X }) => !!X)).toEqual(cells.map(Boolean));
        expect((await library.import('a.csv', csv('X', cells), { kind: 'list' })).ops).toEqual([]);
      }
    ),
    { seed: 1, numRuns: 100 }
  );
});
