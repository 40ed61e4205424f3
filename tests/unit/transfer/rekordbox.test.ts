import { expect, test } from 'vitest';
import { rekordboxGrid } from '$lib/transfer/formats/rekordbox';
import { gridOf } from './grids';
import { listed } from './library';

const LIBRARY = `<?xml version="1.0" encoding="UTF-8"?>
<DJ_PLAYLISTS Version="1.0.0">
  <COLLECTION Entries="2">
    <TRACK TrackID="7" Name="Ferry" Artist="Quill, The Younger" Genre="Folk, Sea" TotalTime="201"
      Year="2019" AverageBpm="98.50" Tonality="Am" Rating="204" Colour="0xFFA500" Energy="6"
      Location="file://localhost/Users/ada/Ferry%20%231.mp3">
      <TEMPO Inizio="0.1" Bpm="98.50"/><POSITION_MARK Type="0" Start="1"/>
    </TRACK>
    <TRACK TrackID="9" Name="" Artist="" TotalTime="0" Year="0" AverageBpm="0.00" Rating="0"
      PlayCount="0" Location="file://localhost/D:/Fog%20horn.wav"/>
  </COLLECTION>
  <PLAYLISTS><NODE Type="0" Name="ROOT">
    <NODE Type="0" Name="May"><NODE Type="1" Name="Set" KeyType="0">
      <TRACK Key="9"/><TRACK Key="8"/><TRACK Key="7"/><TRACK Key="9"/>
    </NODE></NODE>
    <NODE Type="0" Name="June"><NODE Type="1" Name="Set" KeyType="1">
      <TRACK Key="file:///D:/Fog horn.wav"/>
    </NODE></NODE>
    <NODE Type="1" Name="Later" KeyType="0"/>
  </NODE></PLAYLISTS>
</DJ_PLAYLISTS>`;

test('tracks have readable columns, without their zeros', () => {
  const { records, warnings } = gridOf(rekordboxGrid, LIBRARY);
  expect(records).toEqual([
    {
      Name: 'Ferry',
      Artist: 'Quill, The Younger',
      Genre: 'Folk, Sea;',
      Duration: '201s',
      Year: '2019',
      Location: '/Users/ada/Ferry #1.mp3',
      'rekordbox ID': '7',
      'Tempo (BPM)': '98.50',
      'Musical key': 'Am',
      Rating: '4',
      Colour: 'Orange',
      Energy: '6'
    },
    { Name: 'Fog horn', Location: 'D:\\Fog horn.wav', 'rekordbox ID': '9' }
  ]);
  expect(warnings).toMatchObject([{ reason: expect.stringContaining('beat grids, cue points') }]);
});

test('playlists keep order and repeats, by id or by location', () => {
  const { playlists, skipped } = gridOf(rekordboxGrid, LIBRARY);
  expect(playlists).toEqual([
    { name: 'May / Set', rows: [2, 1, 2] },
    { name: 'June / Set', rows: [2] },
    { name: 'Later', rows: [] }
  ]);
  expect(skipped).toEqual([
    { where: 'playlist “May / Set”, entry 2', reason: 'The file has no track “8”.' }
  ]);
});

test('a library becomes songs and playlists, and no others', async () => {
  const { format, songs, playlists, warnings } = await listed('download', LIBRARY);
  expect(format).toBe('rekordbox');
  expect(songs).toMatchObject([
    {
      name: 'Ferry',
      artist: 'Quill, The Younger',
      genres: ['Folk, Sea'],
      duration: 201,
      year: 2019
    },
    { name: 'Fog horn', artist: null, duration: null, year: null }
  ]);
  expect(playlists.map(({ name, entries }) => [name, ...entries.map((one) => one.name)])).toEqual([
    ['May / Set', 'Fog horn', 'Ferry', 'Fog horn'],
    ['June / Set', 'Fog horn'],
    ['Later']
  ]);
  expect(JSON.stringify(warnings)).toContain('Musical key');
});
