import { expect, test } from 'vitest';
import { albumsOf } from '$lib/collections/music/albums';
import { audioOf } from '$lib/collections/music/audio';
import { song } from '$lib/collections/music/kinds';
import { entriesOf, songsOf } from '$lib/collections/music/playlists';
import { ownKey } from '$lib/model/definitions/keys';
import { readFiles } from '$lib/transfer/read';
import { id3, taggedTone, tone } from '../../support/audio';
import { png } from '../../support/files';
import { file, labels, Library, listed } from './library';

const KEEP = { withAudio: true };
const audioNames = (library: Library) =>
  library.all('song').map((one) => audioOf(library.reader, one)?.fields.name);
const listIn = ({ reader }: Library, { id }) =>
  songsOf(reader, entriesOf(reader, id)).map(({ fields }) => fields.name);

test('tags win over the file name', async () => {
  const frames = {
    TIT2: 'Jóga',
    TPE1: 'Björk',
    TPE2: 'Various',
    TALB: 'Hits',
    TRCK: '3/12',
    TPOS: '2/2',
    TYER: '1997',
    TCON: '(13)'
  };
  const { format, songs } = await listed('Wrong - Name [Rock].wav', tone(2, 440, id3(frames)));
  expect([format, songs]).toMatchObject([
    'audio',
    [
      {
        name: 'Jóga',
        artist: 'Björk',
        albumArtist: 'Various',
        album: 'Hits',
        trackNumber: 3,
        discNumber: 2,
        year: 1997,
        genres: ['Pop'],
        duration: 2
      }
    ]
  ]);
});

test.for([3, 4])('an artist is split only where ID3v2.%i has a null', async (version) => {
  const read = async (TPE1) =>
    (await listed('a.wav', tone(1, 440, id3({ TIT2: 'x', TPE1, TPE2: 'Au/Ra' }, version))))
      .songs[0];
  for (const artist of ['AC/DC', 'Earth, Wind & Fire', 'Tyler, The Creator; et al.'])
    expect(await read(artist)).toMatchObject({ artist, featured: [], albumArtist: 'Au/Ra' });
  expect(await read('AC/DC\0Adele')).toMatchObject({ artist: 'AC/DC', featured: ['Adele'] });
});

test('what the tags lack comes from the name, and `._` files are skipped', async () => {
  const library = new Library();
  const plan = await library.importAll(
    {
      'Adele - Hello [Soul].mp3': '',
      'Ada - Junk.flac': 'This is no audio.',
      'Ada - Cut.wav': taggedTone('Whole', 1).subarray(0, 9),
      'Bob - Plain [Folk].wav': tone(1),
      'Cat - Wrong [Live].wav': tone(1, 440, id3({ TIT2: 'Right' })),
      '._Bob - Plain [Folk].wav': 'Finder'
    },
    KEEP
  );
  expect(library.shown('song').map(({ Artist, Name, Genres }) => [Artist, Name, Genres])).toEqual([
    ['Adele', 'Hello', 'Soul'],
    ['Ada', 'Junk', undefined],
    ['Ada', 'Cut', undefined],
    ['Bob', 'Plain', 'Folk'],
    ['Cat', 'Right', undefined]
  ]);
  expect(audioNames(library).map(Boolean)).toEqual([false, false, false, true, true]);
  expect(plan.warnings.map(({ where }) => where)).toEqual(['Ada - Junk.flac', 'Ada - Cut.wav']);
});

test('audio is kept only if that is asked for, and a second import adds nothing, even after a renaming', async () => {
  const library = new Library();
  const files = { 'm/1.wav': taggedTone('One', 1), 'm/2.wav': taggedTone('Two', 9) };
  await library.importAll(files);
  expect(audioNames(library)).toEqual([undefined, undefined]);
  const { warnings } = await library.importAll(files, { ...KEEP, mostBytes: 100_000 });
  expect([audioNames(library), warnings]).toMatchObject([
    ['1.wav', undefined],
    [{ reason: expect.stringContaining('larger than 100 kB') }]
  ]);
  await library.importAll(files, KEEP);
  expect(audioNames(library)).toEqual(['1.wav', '2.wav']);

  const changes = { name: { value: 'Uno', seen: 'One' }, artist: { value: null, seen: null } };
  library.apply([{ op: 'update', id: library.all('song')[0].id, changes }]);
  expect((await library.importAll(files, KEEP)).ops).toEqual([]);
});

test('a playlist from a service gains sound, also from another edition of the album', async () => {
  const library = new Library();
  const rows = ['One,Ada,First,10000', 'Two,Ada,First (Deluxe),11000', 'Three,Ada,Live,60000'];
  await library.import(
    'Trip.csv',
    ['Track Name,Artist Name(s),Album Name,Duration (ms)', ...rows].join('\n')
  );
  const named = (name) => [`m/${name}.wav`, taggedTone(name, 10, { TALB: 'First' })];
  await library.importAll(Object.fromEntries(['One', 'Two', 'Three'].map(named)), KEEP);
  expect(library.names('song')).toEqual(['One', 'Two', 'Three', 'Three']);
  expect(audioNames(library)).toEqual(['One.wav', 'Two.wav', undefined, 'Three.wav']);
});

test('a song that was imported by its file name takes the audio at its path', async () => {
  const library = new Library();
  await library.importAll({ 'm/Somebody - 01.wav': '' });
  await library.importAll({ 'm/Somebody - 01.wav': taggedTone('One', 1, { TALB: 'First' }) }, KEEP);
  expect([library.shown('song'), library.names('artist'), audioNames(library)]).toMatchObject([
    [{ Album: 'First' }],
    ['Somebody'],
    ['Somebody - 01.wav']
  ]);
});

test('a playlist in the folder finds its songs by path', async () => {
  const library = new Library();
  const lines = [
    '../b/01.wav',
    'C:\\Music\\A\\01.wav',
    'file:///home/x/a/Caf%C3%A9.wav',
    '../b/01.wav',
    'Bob - Absent.mp3'
  ];
  const files = {
    'm/a/01.wav': taggedTone('First of A', 1),
    'm/a/Cafe\u0301.wav': taggedTone('Coffee', 1),
    'm/b/01.wav': taggedTone('First of B', 1),
    'm/lists/Mix.m3u8': lines.join('\n'),
    'm/notes.txt': 'Ripped at home'
  };
  const { skipped } = await library.importAll(files, KEEP);
  expect(listIn(library, library.all('playlist')[0])).toEqual([
    'First of B',
    'First of A',
    'Coffee',
    'First of B',
    'Absent'
  ]);
  expect([library.names('song').length, skipped.map(({ where }) => where)]).toEqual([
    4,
    ['m/notes.txt']
  ]);
  expect((await library.importAll(files, KEEP)).ops).toEqual([]);
});

test('albums are in the order of their discs and tracks, and each cover is stored once', async () => {
  const library = new Library();
  const track = (name, TRCK, TPOS, TPE1 = 'Ada') =>
    taggedTone(name, 1, { TALB: 'Hits', TPE2: 'Various', TPE1, TRCK, TPOS, APIC: png(9, 9) });
  const plan = await library.importAll({
    'm/a.wav': track('Intro', '1', '2'),
    'm/b.wav': track('Ten', '10', '1', 'Bob'),
    'm/c.wav': track('Intro', '2', '1'),
    'm/other/d.wav': taggedTone('Alone', 1, { TALB: 'hits' }),
    'm/other/Folder.png': png(5, 5)
  });
  expect(
    albumsOf(library.reader, library.reader.all(song)).map(({ artist, songs }) => [
      artist,
      ...songs.map(({ fields }) => fields.location)
    ])
  ).toEqual([
    ['Ada', 'm/other/d.wav'],
    ['Various', 'm/c.wav', 'm/b.wav', 'm/a.wav']
  ]);
  const covers = await Promise.all(
    [...plan.files.values()].map(async ({ blob }) =>
      Buffer.from(await (await blob()).arrayBuffer())
    )
  );
  expect([covers, library.all('attachment').length, plan.skipped]).toEqual([
    [png(9, 9), png(5, 5)],
    4,
    []
  ]);
});

test('an own field may have the name of a detail of the album, and keeps its column', async () => {
  const library = new Library();
  const field = library.create('ownField', {
    kind: 'song',
    name: 'Disc number',
    type: 'number',
    position: 'a0'
  });
  await library.import('a.csv', 'Title,Artist,Disc number,Track number\nOne,Ada,2,7');
  const [{ fields }] = library.all('song');
  expect([fields.discNumber, fields[ownKey(field)], fields.trackNumber]).toEqual([undefined, 2, 7]);
});

test('reading says how far it is, and takes no file whole', async () => {
  const [library, steps] = [new Library(), []];
  const files = ['One', 'Two'].map((name) => ({
    ...file(`${name}.wav`, taggedTone(name, 1)),
    bytes: () => expect.unreachable()
  }));
  const { contents } = await readFiles(library.reader, files, KEEP, (done, all) =>
    steps.push([done, all])
  );
  expect([
    steps,
    labels(contents[0].items.map(({ fields }) => ({ artist: '', ...fields })))
  ]).toEqual([
    [
      [0, 2],
      [1, 2]
    ],
    [' | One', ' | Two']
  ]);
});
