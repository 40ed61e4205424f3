import { expect, test } from 'vitest';
import { schema } from '$lib/collections';
import { jsonGrid } from '$lib/transfer/formats/json-table';
import { emptyLibrary } from '$lib/transfer/json-report';
import { readFiles } from '$lib/transfer/read';
import { examples } from './examples';
import { gridOf } from './grids';
import { file, listed } from './library';

const table = (json) => gridOf(jsonGrid, json);

test('the columns are all keys, in the order that they first appear', () => {
  expect(table('[{"b": "x\\"]", "2024": null}, {"__proto__": true, "b": false}]').rows).toEqual([
    ['b', '2024', '__proto__'],
    ['x"]', '', ''],
    ['false', '', 'true']
  ]);
});

test.each([
  ['12345678901234567890', '12345678901234567890'],
  ['1e-05', '0.00001'],
  ['1e999', '1e999'],
  ['["a;b", 2, null]', 'a\\;b; 2'],
  ['[{"id": 12345678901234567890},\n  [1]]', '[{"id": 12345678901234567890},[1]]'],
  ['{}', ''],
  ['1, "a": 2', '1; 2']
])('the value %s', (json, cell) => {
  expect(table(`[{"a": ${json}}]`).rows).toEqual([['a'], [cell]]);
});

test('a nested object gives columns, unless it is a lookup', () => {
  const byId = Object.fromEntries(Array.from({ length: 31 }, (_, n) => [`k${n}`, n]));
  const json = JSON.stringify([{ at: null }, { at: { town: 'Seaton', map: { x: 1 } }, byId }]);
  expect(table(json).rows).toEqual([
    ['at town', 'at map x', 'byId'],
    ['', '', ''],
    ['Seaton', '1', JSON.stringify(byId)]
  ]);
});

test('an object’s one array is the table, and what is around it is reported', () => {
  expect(table('{"page": 1, "results": [{"a": 1}, 5]}')).toMatchObject({
    records: [{ a: '1' }, {}],
    warnings: [{ reason: 'These details of the file are left out: page.' }],
    skipped: [{ where: 'record 2' }]
  });
});

test.each([
  ['one array of objects', '{"a": [{"b": 1}], "c": [{"d": 1}]}'],
  ['one array of objects', '[]'],
  ['nested more than 100 deep', `${'['.repeat(200)}${']'.repeat(200)}`],
  ['1,000 columns', JSON.stringify(Array.from({ length: 1_001 }, (_, n) => ({ [n]: 1 })))]
])('refusal %#: %s', async (cause, json) => {
  await expect(listed('a.json', json)).rejects.toThrow(cause);
});

test('a key called track does not make a table Spotify’s', async () => {
  expect((await listed('a.json', '[{"track": "Monza", "laps": 53}]')).format).toBe('json');
  const history = '[{"trackName": "Ferry", "artistName": "Ada", "msPlayed": 9}]';
  expect(await listed('a.json', history)).toMatchObject({
    format: 'spotify-json',
    warnings: [{ reason: 'These details of songs are left out: lengths played.' }]
  });
});

test('the rest of a Spotify download does not become lists', async () => {
  const { contents, skipped } = await readFiles(emptyLibrary(schema), [
    file('Spotify Account Data/Playlist1.json', examples['Playlist1.json']),
    file('Spotify Account Data/SearchQueries.json', '[{"searchQuery": "ferry"}]')
  ]);
  expect(contents.map(({ format }) => format)).toEqual(['spotify-json']);
  expect(skipped.at(-1).reason).toContain('choose it alone');
});

test('a table that fits no kind becomes a list, with every digit', async () => {
  const json = `[
    {"knot": "Bowline", "serial": 12345678901234567891, "load": 1.250, "holds": true, "__proto__": "a"},
    {"knot": "Reef", "serial": 12345678901234567892, "load": 2, "holds": false}
  ]`;
  const { lists, questions } = await listed('knots.json', json);
  expect(questions).toEqual([]);
  expect(Object.values(lists[0].rows[0])).toEqual([
    'Bowline',
    '12345678901234567891',
    1.25,
    true,
    'a'
  ]);
});

test('Python’s NaN is an empty cell, and its Infinity is kept', async () => {
  const json = '[{"name": "a\\": NaN, b", "gain": NaN}, {"name": "NaN bread", "gain": -Infinity}]';
  const { lists } = await listed('trials.json', json);
  expect(lists[0].rows.map(({ Name, gain }) => [Name, gain ?? ''])).toEqual([
    ['a": NaN, b', ''],
    ['NaN bread', '-Infinity']
  ]);
});
