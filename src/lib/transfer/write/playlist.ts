import { song, type Playlist, type Song } from '$lib/collections/music/kinds';
import { entriesOf, songsOf } from '$lib/collections/music/playlists';
import { nameOf } from '$lib/model/kind';

import type { Reader } from '$lib/model/reader';
import { splitLabel } from '../music/labels';
import { isAddress, isAudio, pathOfUri, uriOfPath } from '../music/locations';
import { columnsOf } from './columns';
import { writeCsv } from './csv';

const tracksOf = (reader: Reader, { id }: Playlist): Song[] =>
  songsOf(reader, entriesOf(reader, id));

const artistOf = (reader: Reader, track: Song): string =>
  reader.linked(track, 'artist').map(nameOf).join();

function m3uLines(track: Song, artist: string): string[] {
  const { name, album, duration = -1, location } = track.fields;
  const label = artist ? `${artist} - ${name}` : name;
  const misread = splitLabel(label, false).name !== name || isAudio(label) || isAddress(label);
  // Every entry needs a line here, and one that starts with # would be a comment.
  const line = location ?? label;
  return [
    `#EXTINF:${duration},${label}`,
    ...(artist || misread ? [`#EXTART:${artist}`] : []),
    ...(album ? [`#EXTALB:${album}`] : []),
    line.startsWith('#') ? `./${line}` : line
  ];
}

export function writeM3u8(reader: Reader, playlist: Playlist): string {
  const tracks = tracksOf(reader, playlist).flatMap((one) => m3uLines(one, artistOf(reader, one)));
  return ['#EXTM3U', `#PLAYLIST:${playlist.fields.name}`, ...tracks, ''].join('\n');
}

const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** Nothing for an empty value. Control characters, which XML cannot hold, are left out. */
function element(
  indent: number,
  name: string,
  value: string | number | undefined,
  attributes = ''
): string[] {
  if (!value) return [];
  const text = String(value).replace(/[&<>]|[^\t\n -\ufffd]/g, (found) => ESCAPES[found] ?? '');
  return [`${' '.repeat(indent)}<${name}${attributes}>${text}</${name}>`];
}

export function writeXspf(reader: Reader, playlist: Playlist): string {
  const tracks = tracksOf(reader, playlist).flatMap((track) => {
    const { name, album, duration, location } = track.fields;
    const uri = location && uriOfPath(location);
    // A URI cannot tell whether a link had "ö" or "%C3%B6" in it.
    const asTyped = uri && pathOfUri(uri) !== location ? location : undefined;
    return [
      '    <track>',
      ...element(6, 'location', uri),
      ...element(6, 'title', name),
      ...element(6, 'creator', artistOf(reader, track)),
      ...element(6, 'album', album),
      ...element(6, 'duration', duration && duration * 1_000),
      ...element(6, 'meta', asTyped, ' rel="satchel:location"'),
      '    </track>'
    ];
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<playlist version="1" xmlns="http://xspf.org/ns/0/">',
    ...element(2, 'title', playlist.fields.name),
    ...element(2, 'annotation', playlist.fields.description),
    '  <trackList>',
    ...tracks,
    '  </trackList>',
    '</playlist>',
    ''
  ].join('\n');
}

export function writePlaylistCsv(reader: Reader, playlist: Playlist): string {
  const named = { heading: 'Playlist', cell: () => playlist.fields.name };
  return writeCsv(reader, song, tracksOf(reader, playlist), [...columnsOf(reader, song), named]);
}
