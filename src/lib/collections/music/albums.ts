// An album is not a record. It is the songs that name it and share an album artist.

import { compareText } from '$lib/model/order';
import type { Reader } from '$lib/model/reader';
import { sortKey } from '$lib/model/text';
import { albumArtistOf, albumKeyOf } from './album-key';
import { song, type Song } from './kinds';

export interface Album {
  readonly key: string;
  readonly name: string;
  readonly artist: string;
  readonly year: number | undefined;
  /** By disc and track. Those without a number come last, by name. */
  readonly songs: readonly [Song, ...Song[]];
}

const UNNUMBERED = Number.MAX_SAFE_INTEGER;

const byTrack = ({ fields: a }: Song, { fields: b }: Song): number =>
  (a.discNumber ?? 1) - (b.discNumber ?? 1) ||
  (a.trackNumber ?? UNNUMBERED) - (b.trackNumber ?? UNNUMBERED) ||
  compareText(sortKey(a.name), sortKey(b.name));

/** The albums that these songs make up, by name. */
export function albumsOf(reader: Reader, songs: readonly Song[]): Album[] {
  const byKey = new Map<string, [Song, ...Song[]]>();
  for (const one of songs) {
    const key = albumKeyOf(reader, one);
    if (byKey.has(key)) byKey.get(key)?.push(one);
    else if (key) byKey.set(key, [one]);
  }
  return [...byKey]
    .map(([key, tracks]) => {
      const [first] = tracks.sort(byTrack);
      const name = first.fields.album ?? '';
      const year = tracks.find(({ fields }) => fields.year)?.fields.year;
      const album = { key, name, artist: albumArtistOf(reader, first), year, songs: tracks };
      return { album, place: `${sortKey(name)}\n${key}` };
    })
    .sort((a, b) => compareText(a.place, b.place))
    .map(({ album }) => album);
}

export function albumWith(reader: Reader, track: Song): Album | undefined {
  const key = albumKeyOf(reader, track);
  return albumsOf(
    reader,
    key ? reader.all(song).filter((one) => albumKeyOf(reader, one) === key) : []
  )[0];
}
