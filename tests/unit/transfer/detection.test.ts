import { expect, test } from 'vitest';
import { delimiterOf } from '$lib/transfer/formats/csv';
import { sourceOf } from './grids';
import { listed } from './library';

test.each([
  ['csv', 'a.csv', 'Clip,\nhttps://example.com/1,\nhttps://example.com/2,'],
  ['csv', 'a.csv', 'Clip\nhttps://example.com/1\nhttps://example.com/2'],
  ['csv', 'a.csv', 'Talk\nTides - a primer\nKnots - the basics'],
  ['names', 'a.csv', 'Ada - Ferry\nBo - Moth'],
  ['m3u', 'a.txt', 'https://example.com/1,2\nhttps://example.com/3,4'],
  ['names', 'a.txt', 'Quill, Ada - Ferry\nTide, Bo - Moth'],
  ['csv', 'a.txt', 'Knot,Use\nBowline,A loop - fixed.\nReef,Two ends - flat.'],
  ['csv', 'a.txt', 'Knot, Turns\nBowline, 2\nReef, 1'],
  ['csv', 'a.txt', 'My knots\n\nKnot;Turns\nBowline;2\nReef;1'],
  ['tsv', 'Pasted list', 'Knot\tTurns\tUse\nBowline\t2\nReef\t1\tEnds']
])('format %#: %s', async (format, path, text) => {
  expect((await listed(path, text)).format).toBe(format);
});

test.each([
  'Dear Ann,\nThanks for the knots, the rope, and the tea.\nWe sailed, slowly.\nYours, Bo',
  'We left early, before the tide.\nIt rained, of course.\nNobody minded, though.',
  '# Knots\n\nA bowline holds, even wet, in most\nropes, and it is easy to undo\nlater, too, if you, like me, try',
  'Notes\nThe rope is wet.\nDry it, then coil it.',
  'Please send these.\nYour pet, name, breed, and so on.\nThank you.'
])('prose %# is not a table', async (text) => {
  await expect(listed('a.md', text)).rejects.toThrow('not a playlist, a table');
});

test.each([
  [';', 'Knot;Ropes\nBowline;a,b,c,d\nReef;a,b,c\nHitch;a,b,c,d'],
  [';', 'Depth, m;Load\n1,5;2\n2,5;3'],
  ['\t', 'Knot\tRopes\nBowline\ta;b;c\nReef\ta;b;c'],
  [',', 'Knot,Ropes\nBowline,a;b;c\nReef,a;b;c'],
  [',', 'Knot,Ropes\nBowline\nReef\nHitch'],
  [';', 'Knot\nBowline, wet\nReef\nHitch']
])('delimiter %#: %j', (delimiter, text) => {
  expect(delimiterOf(sourceOf(), text).delimiter).toBe(delimiter);
});

test('the details of iTunes songs that are left out are named once', async () => {
  const track = (id, key) =>
    `<key>${id}</key><dict><key>Name</key><string>S${id}</string><key>${key}</key><integer>2</integer></dict>`;
  const tracks = track(1, 'Play Count') + track(2, 'Rating') + track(3, 'Rating');
  const xml = `<plist><dict><key>Tracks</key><dict>${tracks}</dict></dict></plist>`;
  expect((await listed('a.xml', xml)).warnings).toEqual([
    { where: 'a.xml', reason: 'These details of songs are left out: Play Count, Rating.' }
  ]);
});

test('a column of links is a list with a row for each', async () => {
  const text = 'Clip,\nhttps://example.com/1,\nhttps://example.com/2,';
  const { playlists, lists } = await listed('clips.csv', text);
  expect(playlists).toEqual([]);
  expect(lists[0].rows.map(Object.values)).toEqual([
    ['https://example.com/1', 'https://example.com/1'],
    ['https://example.com/2', 'https://example.com/2']
  ]);
});
