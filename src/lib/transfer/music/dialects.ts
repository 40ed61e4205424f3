// What sets the tables of music services apart from any other table of songs.
import type { Format } from '../contents';
import type { Row } from '../table/grid';
import { headingKey } from '../table/targets';

const COMPOSER = /^(composer|komponist|compositeur|compositore?|componist|kompositör|作曲者)$/i;

/** iTunes and Apple Music start every list with name, artist, composer and album. */
export const isItunesHeader = (headings: readonly string[]): boolean =>
  headings.length > 4 && COMPOSER.test(headings[2]?.trim() ?? '');

const EXPORTIFY_COLUMNS: Readonly<Record<number, string>> = {
  0: 'Track URI',
  1: 'Track Name',
  2: 'Artist URI(s)',
  3: 'Artist Name(s)',
  5: 'Album Name',
  8: 'Release Date',
  12: 'Track Duration (ms)'
};

/** Exportify translates its headings but keeps their order, and the URIs show where they are. */
export function inEnglish(headings: readonly string[], rows: readonly Row[]): string[] {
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

export function dialectOf(headings: readonly string[]): Format | undefined {
  const keys = headings.map(headingKey);
  const has = (...wanted: string[]): boolean => wanted.every((key) => keys.includes(key));
  if (has('trackname', 'playlistname', 'type')) return 'tunemymusic';
  if (has('trackuri') || has('spotifyuri', 'trackname')) return 'exportify';
  if (headings.some((heading) => /^artist.name\(s\)$/i.test(heading))) return 'exportify';
  if (has('title', 'artist', 'isrc')) return 'soundiiz';
  if (isItunesHeader(headings)) return 'itunes-text';
}

const SEMICOLON = /;/;
const SPACED_COMMA = /(?<!\\), /;
/** Not the comma in "20,000 Leagues", nor that in "Tyler, The Creator". */
const BARE_COMMA = /(?<![\\\d]),(?! )|(?<=\d),(?! |\d{3}\b)/;

/**
 * Splits the artists of an Exportify row. Its versions join them with ", " (and escape a name's
 * own commas), with ";" or with a bare comma. A column of artist URIs says how many there are.
 */
export function artistSplitter(
  headings: readonly string[],
  cells: readonly string[]
): (names: string, row: Row) => string[] {
  const keys = headings.map(headingKey);
  const uris = keys.findIndex((key) => /^(artist|kunstler)(uri|id)$/.test(key));
  const spaced = cells.some((cell) => cell.includes('\\,')) || keys.includes('trackduration');
  const semicolons = !spaced && cells.some((cell) => cell.includes(';'));
  const usual = semicolons ? SEMICOLON : spaced ? SPACED_COMMA : BARE_COMMA;
  return (names, row) => {
    const count = row.cells[uris]?.match(/[^,;\s]+/g)?.length;
    const splits = [usual, SPACED_COMMA, BARE_COMMA, SEMICOLON].map((mark) => names.split(mark));
    const parts =
      count === 1 ? [names] : (splits.find(({ length }) => length === count) ?? splits[0]);
    return (parts ?? []).map((name) => name.replaceAll('\\,', ',').trim()).filter(Boolean);
  };
}
