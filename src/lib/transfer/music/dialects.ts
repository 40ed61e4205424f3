// What sets the tables of music services apart from any other table of songs.
import type { Format } from '../contents';
import type { Row } from '../table/grid';
import { headingKey } from '../table/targets';

const COMPOSER =
  /^([ck]ompo(ser|nist|siteur|sitore?|sitör|zytor)|säveltäjä|besteci|композитор|作曲[者家]|작곡가)/i;

/** iTunes and Apple Music start every list with name, artist, composer and album. */
export const isItunesHeader = (headings: readonly string[]): boolean =>
  headings.length > 4 && COMPOSER.test(headings[2]?.trim() ?? '');

/** Its own exports have some 30 columns. A narrower table may have been rearranged. */
const ITUNES_WIDTH = 25;

const EXPORTIFY_COLUMNS: Readonly<Record<number, string>> = {
  0: 'Track URI',
  1: 'Track Name',
  2: 'Artist URI(s)',
  3: 'Artist Name(s)',
  5: 'Album Name',
  8: 'Release Date',
  12: 'Track Duration (ms)'
};

/** iTunes and Exportify translate their headings but keep their order. URIs give Exportify away. */
export function inEnglish(headings: readonly string[], rows: readonly Row[]): string[] {
  if (isItunesHeader(headings) && headings.length >= ITUNES_WIDTH) {
    return ['Name', 'Artist', 'Composer', 'Album', ...headings.slice(4)];
  }
  const fits = ({ cells }: Row): boolean =>
    [0, 2, 4].map((index) => cells[index]?.split(':')[1]).join() === 'track,artist,album';
  if (headings.includes('Track Name') || !rows.slice(0, 20).some(fits)) {
    return headings.map((heading) => heading.replace(/^Album Release Date$/i, 'Release Date'));
  }
  const genres = headings.findIndex((heading) =>
    /g[eéê]n[er]{2}|ジャンル|türler|流派/i.test(heading)
  );
  return headings.map((heading, index) =>
    index === genres ? 'Genres' : (EXPORTIFY_COLUMNS[index] ?? heading)
  );
}

/** Whether a music program wrote it. Most of such a table's columns are of no use to people. */
export const isMusicExport = (format: string, headings: readonly string[]): boolean =>
  format === 'rekordbox' || !!dialectOf(headings);

export function dialectOf(headings: readonly string[]): Format | undefined {
  const keys = headings.map(headingKey);
  const has = (...wanted: string[]): boolean => wanted.every((key) => keys.includes(key));
  if (has('trackname', 'playlistname', 'type')) return 'tunemymusic';
  if (has('trackuri') || has('spotifyuri', 'trackname')) return 'exportify';
  if (headings.some((heading) => /^artist.name\(s\)$/i.test(heading))) return 'exportify';
  if (has('title', 'artist', 'isrc')) return 'soundiiz';
  if (isItunesHeader(headings)) return 'itunes-text';
}
