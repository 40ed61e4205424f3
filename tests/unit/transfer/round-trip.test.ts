import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { schema } from '$lib/collections';
import { nameKey } from '$lib/model/text';
import { writeArchive } from '$lib/transfer/write/archive';
import { writeCsv } from '$lib/transfer/write/csv';
import { writeM3u8, writePlaylistCsv, writeXspf } from '$lib/transfer/write/playlist';
import { Library, listed } from './library';

const RUNS = { seed: 20_240_131, numRuns: 150 };

const PARTS = [...'aZé春😀,;"\'=+@#<>&\\/[]%', ' - ', '01 ', '007', ' x', '.mp3', '&amp;'];
const words = fc
  .array(fc.constantFrom(...PARTS), { minLength: 1, maxLength: 6 })
  .map((parts) => parts.join('').replace(/ +/g, ' ').trim())
  .filter((text) => text !== '-');
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const few = (arbitrary) => fc.uniqueArray(arbitrary, { maxLength: 3, selector: nameKey });
const defined = (fields) => JSON.parse(JSON.stringify(fields));

const songs = fc.uniqueArray(
  fc.record({
    name: words,
    artist: maybe(words),
    album: maybe(words),
    genres: few(words),
    duration: maybe(fc.integer({ min: 1, max: 9_000 })),
    location: maybe(
      fc.constantFrom('/m/a b%.mp3', 'C:\\m\\é#.mp3', 'a/b.ogg', 'https://x.test/?a&b')
    )
  }),
  { minLength: 1, maxLength: 4, selector: ({ name }) => nameKey(name) }
);
const playlists = fc.record({ name: words, songs, order: fc.array(fc.nat(), { minLength: 1 }) });

const pets = fc.array(
  fc.record({
    name: words,
    owner: maybe(words),
    sex: maybe(fc.constantFrom('female', 'male')),
    birthDate: maybe(fc.constantFrom('2020-01-02', '1999-12-31')),
    microchips: few(words),
    notes: maybe(fc.tuple(words, words).map((lines) => lines.join('\n')))
  }),
  { minLength: 1, maxLength: 4 }
);

function withPlaylist(library, { name, songs, order }) {
  const named = (kind, one) => one && library.create(kind, { name: one });
  const ids = songs.map((song) => {
    const genres = song.genres.map((genre) => named('genre', genre));
    return library.create(
      'song',
      defined({ ...song, artist: named('artist', song.artist), genres })
    );
  });
  const playlist = library.create('playlist', { name });
  order.forEach((pick, at) =>
    library.create('entry', { playlist, song: ids[pick % ids.length], position: `b${at + 10}` })
  );
  return library;
}

function withPets(library, rows) {
  for (const row of rows) {
    const owner = row.owner && library.create('owner', { name: row.owner });
    library.create('pet', defined({ ...row, owner }));
  }
  return library;
}

const csvOf = (library, kind) => writeCsv(library.reader, schema.get(kind).kind, library.all(kind));

test.each([
  ['M3U8', writeM3u8, []],
  ['XSPF', writeXspf, []],
  ['CSV', writePlaylistCsv, ['genres']]
])('a playlist comes back from %s', (_, write, more) =>
  fc.assert(
    fc.asyncProperty(playlists, async (given) => {
      const library = withPlaylist(new Library(), given);
      const text = write(library.reader, library.all('playlist')[0]);
      const back = await listed('other name', text);
      const expected = given.order.map((pick) => given.songs[pick % given.songs.length]);
      expect(back.playlists).toMatchObject([
        { name: given.name, entries: expected.map(({ name, artist = null }) => ({ name, artist })) }
      ]);
      for (const key of ['album', 'duration', 'location', ...more]) {
        expect(back.songs[0][key]).toEqual(expected[0][key] ?? null);
      }
      expect((await library.import('other name', text)).ops).toEqual([]);
    }),
    RUNS
  )
);

test('pets come back from CSV, in which no cell is a formula', () =>
  fc.assert(
    fc.asyncProperty(pets, async (rows) => {
      const library = withPets(new Library(), rows);
      const text = csvOf(library, 'pet');
      const cells = Papa.parse(text, { delimiter: ',' }).data.flat();
      expect(cells.filter((cell) => /^[=+\-@]|^0\d+$/.test(cell))).toEqual([]);
      expect((await listed('a.csv', text)).pets).toMatchObject(defined(rows));
      expect((await library.import('a.csv', text)).ops).toEqual([]);
      expect((await library.import('b.csv', csvOf(library, 'owner'))).ops).toEqual([]);
    }),
    RUNS
  ));

test('CSV starts with a byte-order mark, and spells lengths as a spreadsheet does', () => {
  const library = new Library();
  library.create('song', { name: '=1+1', duration: 225, year: 2019 });
  expect(csvOf(library, 'song')).toBe(
    "\ufeffName,Artist,Genres,Featuring,Album,Year,Duration,Location\r\n'=1+1,,,,,2019,0:03:45,\r\n"
  );
});

test('everything comes back from JSON into another library, the trash too', () =>
  fc.assert(
    fc.asyncProperty(playlists, pets, fc.array(fc.nat()), async (list, rows, trashed) => {
      const library = withPets(withPlaylist(new Library(), list), rows);
      const ids = Object.keys(library.state());
      library.apply(trashed.map((pick) => ({ op: 'delete', id: ids[pick % ids.length] })));
      // Names in the trash are free, so this puts live namesakes beside them.
      withPlaylist(library, list);

      const text = writeArchive(library.space.changes.all(), new Date(0));
      const other = new Library();
      const plan = await other.import('a.json', text);
      expect(other.state()).toEqual(library.state());
      expect([...plan.skipped, ...plan.warnings]).toEqual([]);
      expect((await other.import('a.json', text)).ops).toEqual([]);
    }),
    RUNS
  ));

test('an export shares the artists that the other library has', async () => {
  const [library, other] = [new Library(), new Library()];
  library.create('song', { name: 'Ferry', artist: library.create('artist', { name: 'Ada' }) });
  const artist = other.create('artist', { name: 'ADA' });
  await other.import('a.json', writeArchive(library.space.changes.all(), new Date(0)));
  expect(other.all('song')[0].fields).toEqual({ name: 'Ferry', artist });
});

test('an export of some records says what it cannot bring in', async () => {
  const record = (id, kind, fields) => ({ id: `record-${id}`, kind, fields, created: id });
  const text = writeArchive(
    [
      record(1, 'pet', { name: 'Rex', owner: 'elsewhere', wings: 2 }),
      record(2, 'entry', { playlist: 'elsewhere', song: 'elsewhere', position: 'a0' }),
      record(3, 'spaceship', { name: 'Eagle' })
    ],
    new Date(0)
  );
  const { pets, skipped, warnings } = await listed('a.json', text);
  expect(pets).toMatchObject([{ name: 'Rex', owner: null }]);
  expect(warnings.map(({ reason }) => reason)).toEqual([
    'Owner refers to a record that is not there. The rest is imported.',
    'This version does not know the field “wings”. The rest is imported.'
  ]);
  expect(skipped.map(({ where }) => where)).toEqual(['entry record-2', 'spaceship “Eagle”']);
});

test.each([
  [
    'https://a.example/Björk [live] 100%.mp3',
    'https://a.example/Bj%C3%B6rk%20%5Blive%5D%20100%25.mp3'
  ],
  [
    'https://a.example/Bj%C3%B6rk%2F1?a=b&c=d#t=5',
    'https://a.example/Bj%C3%B6rk%2F1?a=b&amp;c=d#t=5'
  ],
  ['http://[2001:db8::1]:8000/a[1]|"b"#c#d', 'http://[2001:db8::1]:8000/a%5B1%5D%7C%22b%22#c%23d'],
  ['/m/ö [50%25] #1.mp3', 'file:///m/%C3%B6%20%5B50%2525%5D%20%231.mp3'],
  ['m\\ö.mp3', 'm/%C3%B6.mp3']
])('in XSPF, %s is a valid URI and comes back as it was', async (location, uri) => {
  const [from, to] = [new Library(), new Library()];
  const song = from.create('song', { name: 'Ferry', location });
  const playlist = from.create('playlist', { name: 'Mix' });
  from.create('entry', { playlist, song, position: 'a0' });
  const xml = writeXspf(from.reader, from.all('playlist')[0]);
  expect(xml).toContain(`<location>${uri}</location>`);
  await to.import('mix.xspf', xml);
  expect(to.all('song')[0].fields.location).toBe(location);
});
