// The same made-up library for every contender and every run.
import { v7 } from 'uuid';

const SYLLABLES = 'la mo ri ven sol ta ne cor bi da lu mes ka ö tri gan pe zu sha él'.split(' ');

export interface Item {
  id: string;
  kind: string;
  fields: Record<string, string | number | string[]>;
}

/** `songs` songs, with an artist for every twenty of them, and twenty genres. */
export function library(songs: number): Item[] {
  let state = 1;
  const below = (limit: number) => (state = (state * 48_271) % 2_147_483_647) % limit;
  const pick = <T>(list: T[]) => list[below(list.length)];
  const some = <T>(count: number, make: (index: number) => T) =>
    Array.from({ length: count }, (_, index) => make(index));
  const word = () => some(2 + below(2), () => pick(SYLLABLES)).join('');
  const title = () =>
    some(1 + below(3), word)
      .join(' ')
      .replace(/^./, (c) => c.toUpperCase());
  let made = 0;
  const item = (kind: string, fields: Item['fields']) => {
    const random = Uint8Array.from(some(16, () => below(256)));
    return { id: v7({ msecs: Date.UTC(2026, 0) + made++, random }), kind, fields };
  };

  const genres = some(20, (index) => item('genre', { name: `${title()} ${index}` }));
  const artists = some(songs / 20, (index) => item('artist', { name: `${title()} ${index}` }));
  const song = () =>
    item('song', {
      name: title(),
      artist: pick(artists).id,
      genres: [pick(genres).id],
      album: title(),
      year: 1960 + below(65),
      duration: 90 + below(400)
    });
  return [...genres, ...artists, ...some(songs, song)];
}

export const songsIn = (items: Item[]) => items.filter(({ kind }) => kind === 'song');

/** The library as a spreadsheet would hold it. */
export function asCsv(items: Item[]) {
  const names = new Map(items.map(({ id, fields }) => [id, fields.name]));
  const rows = songsIn(items).map(({ fields: { name, artist, genres, album, year } }) =>
    [name, names.get(artist), names.get(genres[0]), album, year].join()
  );
  return ['Name,Artist,Genres,Album,Year', ...rows].join('\n');
}
