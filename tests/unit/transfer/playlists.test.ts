import { describe, expect, test } from 'vitest';
import { schema } from '$lib/collections';
import { emptyLibrary, jsonReport } from '$lib/transfer/json-report';
import { readFiles } from '$lib/transfer/read';
import { examples } from './examples';
import { file, labels, listed } from './library';

const example = (name, options?) => listed(name, examples[name], options);

test.each([
  ['names.txt', 'names'],
  ['walk.m3u', 'm3u'],
  ['walk.pls', 'pls'],
  ['walk.xspf', 'xspf'],
  ['Library.xml', 'itunes-xml'],
  ['Playlist1.json', 'spotify-json'],
  ['liked.csv', 'exportify'],
  ['pets.csv', 'csv'],
  ['export.json', 'satchel']
])('%s is known by its content alone', async (name, format) => {
  expect((await listed('download.bin', examples[name])).format).toBe(format);
});

describe('file names', () => {
  test.each([
    ['Ada Quill - Ferry [folk].mp3', 'Ada Quill | Ferry', ['folk']],
    ['Jay-Z & Bo - Ferry - Live.MP3', 'Jay-Z & Bo | Ferry - Live', []],
    ['AC/DC - Ferry.mp3', 'AC/DC | Ferry', []],
    ['Ada – Ferry [Live] [folk].m4a', 'Ada | Ferry [Live]', ['folk']],
    ['07 - Ferry.flac', 'null | Ferry', []],
    ['12. Ada - Ferry.mp3', 'Ada | Ferry', []],
    ['1-02 Ferry.m4a', 'null | Ferry', []],
    ['(03) Ada - Ferry.mp3', 'Ada | Ferry', []],
    ['Ada - Ferry [aB3dE-gH1jk].opus', 'Ada | Ferry', []],
    ['Ada - Ferry [Alternative].mp3', 'Ada | Ferry', ['Alternative']],
    ['• Ada - Ferry', 'Ada | Ferry', []],
    ['./music/Ada - Ferry.mp3', 'Ada | Ferry', []],
    ['50 Cent - Ferry.mp3', '50 Cent | Ferry', []],
    ['311 - Amber.mp3', '311 | Amber', []],
    ['Ada_Quill_-_Ferry.ogg', 'Ada Quill | Ferry', []],
    ['Ada - 100% Sure.mp3', 'Ada | 100% Sure', []],
    ['Ada, Bo - Ferry', 'Ada, Bo | Ferry', []]
  ])('%s', async (line, label, genres) => {
    const { songs, playlists } = await listed('list.txt', line);
    expect(labels(songs)).toEqual([label]);
    expect(songs[0].genres).toEqual(genres);
    expect(playlists).toEqual([]);
  });

  test('a number without a dash is a track number in a numbered list', async () => {
    const { songs } = await listed('list.txt', '09 Ada - Nine.mp3\n10 Ada - Ten.mp3');
    expect(labels(songs)).toEqual(['Ada | Nine', 'Ada | Ten']);
  });

  test.each([
    ['1 Ada - A|2 Ada - B|3 Ada - C', ['Ada', 'Ada', 'Ada']],
    ['101 - Ada - A|102 - Ada - B|103 - Ada - C', ['Ada', 'Ada', 'Ada']],
    ['09-Ada - A|10-Ada - B', ['Ada', 'Ada']],
    ['2 Moths - A|3 Oaks - B|4 Elms - C', ['2 Moths', '3 Oaks', '4 Elms']]
  ])('numbers that count up from one are no artists: %s', async (list, artists) => {
    const { songs } = await listed('list.txt', `${list.replaceAll('|', '.mp3\n')}.mp3`);
    expect(songs.map(({ artist }) => artist)).toEqual(artists);
  });

  test('a folder gives its audio files, and reads none of them whole', async () => {
    const unopened = (path) => ({
      ...file(path, ''),
      size: 9e9,
      bytes: () => expect.unreachable()
    });
    const paths = ['m/a/Ada - Ferry.mp3', 'm/a/._Ada - Ferry.mp3', 'm/booklet.pdf', 'm/.DS_Store'];
    const { songs, skipped } = jsonReport(
      emptyLibrary(schema),
      await readFiles(emptyLibrary(schema), paths.map(unopened))
    );
    expect(songs).toMatchObject([{ name: 'Ferry', location: 'm/a/Ada - Ferry.mp3' }]);
    expect(skipped.map(({ where }) => where)).toEqual(['m/booklet.pdf']);
  });

  test('one bad file among several costs only itself', async () => {
    const files = [file('a.m3u', examples['walk.m3u']), file('b.csv', '')];
    const { playlists, skipped } = jsonReport(
      emptyLibrary(schema),
      await readFiles(emptyLibrary(schema), files)
    );
    expect(playlists).toHaveLength(1);
    expect(skipped).toEqual([{ where: 'b.csv', reason: 'It is empty.' }]);
  });
});

describe('M3U', () => {
  test('keeps order and repeats, under the name in the file', async () => {
    const { songs, playlists } = await example('walk.m3u');
    expect(songs.map(({ duration }) => duration)).toEqual([201, null]);
    expect(playlists[0].name).toBe('Long walk');
    expect(labels(playlists[0].entries)).toEqual([
      'Ada Quill | Ferry, Again',
      'null | Harbour Radio',
      'Ada Quill | Ferry, Again'
    ]);
  });

  test('bare paths are named after their files, and the playlist after its own', async () => {
    const text = 'D:\\Ada\\01 Intro.mp3\nD:\\Bo\\01 Intro.mp3\nfile:///m/Bo%20-%20Moth.mp3';
    const { songs, playlists } = await listed('Car.m3u', text);
    expect(labels(songs)).toEqual(['null | Intro', 'null | Intro', 'Bo | Moth']);
    expect(playlists[0].name).toBe('Car');
  });

  test('Apple’s order is seen from the paths, and can be overridden', async () => {
    const text = '#EXTM3U\r#EXTINF:9,Ferry - Live - Ada\r/Music/Ada/Sea/01 Ferry - Live.m4a\r';
    expect(labels((await listed('a.m3u', text)).songs)).toEqual(['Ada | Ferry - Live']);
    const { songs } = await listed('a.m3u', text, { swap: false });
    expect(labels(songs)).toEqual(['Ferry | Live - Ada']);
  });

  test('a swapped title may be a number', async () => {
    const { songs } = await listed('a.m3u', '#EXTINF:9,22 - Ada\nx.mp3', { swap: true });
    expect(labels(songs)).toEqual(['Ada | 22']);
  });

  test('a dash with no artist beside it, and a colour code, are not part of a name', async () => {
    const text = '#EXTINF:9,Ferry - \na.mp3\n\x1b[32m#EXTINF:9, - Moth\x1b[0m\nb.mp3';
    expect(labels((await listed('a.m3u', text)).songs)).toEqual(['null | Ferry', 'null | Moth']);
  });

  test('the playlist can be left out', async () => {
    const { songs, playlists } = await example('walk.m3u', { libraryOnly: true });
    expect([songs.length, playlists.length]).toEqual([2, 0]);
  });
});

test('PLS entries go by their numbers', async () => {
  const { songs } = await example('walk.pls');
  expect(labels(songs)).toEqual(['No Tide | First', 'No Tide | Last']);
  expect(songs[0].duration).toBe(61);
});

test('PLS lists that were joined keep every entry, and a station its own name', async () => {
  const text = '[playlist]\nFile1=http://a.example/\nTitle1=(#1 - 5/100) Harbour\nFile1=Moth.mp3';
  expect(labels((await listed('a.pls', text)).songs)).toEqual(['null | Harbour', 'null | Moth']);
});

test('an XSPF track without a title may have its label in the annotation', async () => {
  const track = '<location>1.mp3</location><annotation>Ada - Ferry</annotation>';
  const xml = `<playlist><trackList><track>${track}</track></trackList></playlist>`;
  expect(labels((await listed('a.xspf', xml)).songs)).toEqual(['Ada | Ferry']);
});

test('XSPF takes stated values as they are, and the rest from the location', async () => {
  const { songs, playlists } = await example('walk.xspf');
  expect(labels(songs)).toEqual(['Ada & Bo | Salt - Live', 'No Tide | Moth']);
  expect(songs[0]).toMatchObject({ duration: 61, location: 'C:\\My Music\\a.mp3' });
  expect(playlists[0].name).toBe('R&B');
});

test('an iTunes library gives its songs and only the lists that a person made', async () => {
  const { songs, playlists, skipped } = await example('Library.xml');
  expect(songs).toMatchObject([
    { name: 'Ferry', genres: ['Folk, World'], duration: 201 },
    { name: 'Moth' }
  ]);
  expect(playlists.map(({ name }) => name)).toEqual(['Mine']);
  expect(playlists[0].entries.map(({ name }) => name)).toEqual(['Moth', 'Ferry', 'Moth']);
  expect(skipped.map(({ reason }) => reason)).toEqual([
    '“Booklet” is a book or a booklet, not a song.',
    '“The News” is a podcast, not a song.',
    'The file has no track 404.'
  ]);
});

test('Spotify playlists keep local files and skip episodes', async () => {
  const { playlists, skipped } = await example('Playlist1.json');
  expect(playlists[0]).toMatchObject({ name: 'Rain', description: 'For Sundays & rain/snow' });
  expect(labels(playlists[0].entries)).toEqual([
    'Quill, The Younger | Ferry',
    'No Tide | Moth: II'
  ]);
  expect(skipped).toMatchObject([{ where: 'playlist “Rain”, item 2' }]);
});

test('Spotify’s saved tracks become a playlist named after the file', async () => {
  const json = JSON.stringify({ tracks: [{ artist: 'Ada', album: 'Sea', track: 'Ferry' }] });
  expect((await listed('YourLibrary.json', json)).playlists).toMatchObject([
    { name: 'YourLibrary', entries: [{ name: 'Ferry', artist: 'Ada' }] }
  ]);
});

test('another program’s playlists are not taken for Spotify’s empty ones', async () => {
  const json = JSON.stringify({ playlists: [{ name: 'Car', songs: ['Ferry'] }] });
  expect((await listed('a.json', json)).format).toBe('json');
});
