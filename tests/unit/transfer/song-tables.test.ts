import { expect, test } from 'vitest';
import { examples } from './examples';
import { labels, listed } from './library';

const WITH_URIS = 'Track URI,Track Name,Artist URI(s),Artist Name(s)\nspotify:track:1,Ferry,';
const WITHOUT = 'Track URI,Track Name,Artist Name(s),Duration (ms)\nspotify:track:1,Ferry,';

test.each([
  [`${WITH_URIS}"a, b","Oak\\, Ash & Elm, K/9"`, ['Oak, Ash & Elm', 'K/9']],
  [`${WITH_URIS}a,"Quill, The Younger"`, ['Quill, The Younger']],
  [`${WITH_URIS}"a, b","Ada, Bo"`, ['Ada', 'Bo']],
  [`${WITH_URIS}"a,b","Room 5,070 Oaks"`, ['Room 5', '070 Oaks']],
  [`${WITHOUT}"Oak, Ash;Bo"`, ['Oak, Ash', 'Bo']],
  [`${WITHOUT}"10,000 Moths,Room 5,Bo"`, ['10,000 Moths', 'Room 5', 'Bo']],
  [`${WITHOUT}"Quill, The Younger"`, ['Quill, The Younger']],
  ['Title,Artist\nFerry,"Ada, Bo & Cy; Di"', ['Ada, Bo & Cy; Di']]
])('artists are split only as the dialect says: %s', async (text, artists) => {
  const [song] = (await listed('a.csv', text)).songs;
  expect([song.artist, ...song.featured]).toEqual(artists);
});

/** Those about rows. Another names the columns that are left out. */
const ofRows = (warnings) => warnings.filter(({ where }) => where.startsWith('row'));

const early = (...cells) =>
  listed(
    'a.csv',
    `Spotify URI,Track Name,Artist Name,Track Duration (ms)\n${cells.map((cell, n) => `u,Song ${n},"${cell}",1000`).join('\n')}`
  );

test.each([
  [['Earth, Wind & Fire']],
  [['Earth, Wind & Fire', 'The Emotions']],
  [['Ada Quill', 'Oak, Ash, Elm & Thorn']],
  [['Oak, Ash and Elm']],
  [['Quill, The Younger', 'Bo']],
  [['Ada Quill, Jr.', 'Bo']],
  [['Ada', 'Bo']],
  [['Ada Quill', 'The Oaks']],
  [['Ada', 'Bo Marsh & The Oaks']]
])('early Exportify files, which do not count artists, give %j', async (artists) => {
  const { songs, warnings } = await early(artists.join(', '), artists.join(', '));
  expect([songs[0].artist, ...songs[0].featured]).toEqual(artists);
  expect(ofRows(warnings)).toHaveLength(artists.some((name) => name.includes(',')) ? 1 : 0);
});

test('in those, an artist that another row names apart is not joined to the next', async () => {
  const { songs, warnings } = await early('Ada, Oak & Ash', 'Ada', 'Bo, The Elms', 'The Elms, Cy');
  expect(songs.map(({ artist }) => artist)).toEqual(['Ada', 'Ada', 'Bo', 'The Elms']);
  expect(ofRows(warnings)).toEqual([]);
});

test('commas that Exportify did not escape are told from other rows, or else reported', async () => {
  const text = `Track URI,Track Name,Artist URI(s),Artist Name(s),Track Duration (ms)
u,Ferry,"a, b","Hush, Moth, The Oaks",1000
u,Salt,a,"Hush, Moth",1000
u,Tide,"c, d","Oak, Ash & Elm, Bo",1000`;
  const { songs, warnings } = await listed('a.csv', text);
  expect(songs.map(({ artist, featured }) => [artist, ...featured])).toEqual([
    ['Hush, Moth', 'The Oaks'],
    ['Hush, Moth'],
    ['Oak, Ash & Elm', 'Bo']
  ]);
  expect(ofRows(warnings)).toMatchObject([{ where: 'row 4' }]);
});

test.each([
  'Title,Artist\nAda,Ferry',
  '<playlist><trackList><track><title>Ada</title><creator>Ferry</creator></track></trackList></playlist>'
])('artist and title can be swapped where a file states them apart: %s', async (text) => {
  expect(labels((await listed('a', text, { swap: true })).songs)).toEqual(['Ada | Ferry']);
});

test('beside Song, a Track column is not the name', async () => {
  const { songs } = await listed('a.csv', 'Track,Song,Artist\n1,Ferry,Ada');
  expect(labels(songs)).toEqual(['Ada | Ferry']);
});

test('a whole iTunes list is read by the order of its first columns', async () => {
  const header = ['Nimi', 'Esittäjä', 'Säveltäjä', 'Levy', ...Array(27).fill('Muu')].join('\t');
  expect((await listed('a.txt', `${header}\rLautta\tAda\t\tMeri`)).songs).toMatchObject([
    { name: 'Lautta', artist: 'Ada', album: 'Meri' }
  ]);
});

test('Exportify gives the year, the length and the genres', async () => {
  const { songs, playlists } = await listed('liked.csv', examples['liked.csv']);
  expect(songs).toMatchObject([{ year: 2019, duration: 201, genres: ['folk', 'sea shanty'] }]);
  expect(playlists[0].name).toBe('liked');
});

test('Exportify in any language is read by the order of its columns', async () => {
  const text =
    'Parça URI,Parça Adı,Sanatçı URI,Sanatçı Adı,Albüm URI,Albüm Adı\n' +
    'spotify:track:1,Vapur,"spotify:artist:a, spotify:artist:b","Ada, Bo",spotify:album:c,Deniz';
  expect((await listed('a.csv', text)).songs).toMatchObject([
    { name: 'Vapur', artist: 'Ada', featured: ['Bo'], album: 'Deniz' }
  ]);
});

test('TuneMyMusic names its playlists, and lists more than songs', async () => {
  const text = `Track name,Artist name,Album,Playlist name,Type
Ferry,Ada,Sea,Car,Playlist
Sea,Ada,Sea,Albums,Album
Ferry,Ada,Sea,Liked,Favorite`;
  const { format, songs, playlists, skipped } = await listed('a.csv', text);
  expect([format, songs.length]).toEqual(['tunemymusic', 1]);
  expect(playlists.map(({ name }) => name)).toEqual(['Car', 'Liked']);
  expect(skipped).toEqual([{ where: 'row 3', reason: 'It is an album, not a song.' }]);
});

test('iTunes text keeps quotes in titles and commas in genres, in any language', async () => {
  const text =
    'Name\tKünstler\tKomponist\tAlbum\tGenre\tDauer\r"Moth"\tAda\t\t\tFolk, World\t61\r"7 Mix\tBo';
  const { format, songs } = await listed('a.txt', text);
  expect(format).toBe('itunes-text');
  expect(labels(songs)).toEqual(['Ada | "Moth"', 'Bo | "7 Mix']);
  expect(songs[0]).toMatchObject({ genres: ['Folk, World'], duration: 61 });
});

test.each([
  ['Duration', '3:45', 225],
  ['Length', '1:02:03', 3723],
  ['duration', '225s', 225],
  ['Time', '3m 45s', 225],
  ['Duration', 'PT3M45S', 225],
  ['duration_ms', '"185,000"', 185],
  ['Duration', '185000', 185],
  ['Length (min)', '"3,5"', 210],
  ['Duration', '3.45', null]
])('%s %s is %s seconds', async (heading, cell, duration) => {
  const { songs, warnings } = await listed('a.csv', `Title,Artist,${heading}\nFerry,Ada,${cell}`);
  expect(songs[0].duration).toBe(duration);
  expect(warnings).toHaveLength(duration ? 0 : 1);
});
