import { membersOf } from '$lib/model/record';
import type { Contents, Item } from '../contents';
import type { Grid, Row } from '../table/grid';
import type { RowReader, RowValues } from '../table/rows';
import { headingKey } from '../table/targets';
import { cleanLine } from '../text/clean';
import { artistSplitter, listedArtists } from './artists';
import { dialectOf } from './dialects';
import { trackList } from './tracks';

/** A table of songs, which is also a playlist, or several if a column names them. */
export function readSongTable(reader: RowReader, grid: Grid): Contents {
  const { source, table } = reader;
  const { targets: columns, rows } = table;
  const headings = table.columns.map(({ heading }) => heading);
  const format = (!grid.recordWord && dialectOf(headings)) || grid.format;
  const columnOf = (key: string): number => columns.findIndex((target) => target?.key === key);
  const artists = columnOf('artist');
  const genres = columns.flatMap((target, index) => (target?.key === 'genres' ? index : []));
  const type = headings.map(headingKey).indexOf('type');
  const split =
    format === 'exportify'
      ? artistSplitter(source, { headings, rows }, artists)
      : /artists$/i.test(headings[artists] ?? '') && listedArtists;

  const { swap = false } = source.options;
  if (artists >= 0) source.findings.used.swap ||= swap;

  const adjust = (values: RowValues, row: Row): void => {
    if (swap && values.artist) [values.name, values.artist] = [values.artist, values.name];
    if (split) {
      const [first, ...others] = split(String(values.artist ?? ''), row);
      values.artist = first;
      values.featured = [...others, ...membersOf(values.featured)];
    }
    // iTunes has one genre for a track, commas and all.
    if (format === 'itunes-text') {
      values.genres = genres.flatMap((index) => cleanLine(row.cells[index] ?? '') || []);
    }
  };

  const items: Item[] = [];
  const lists = new Map<string, Item[]>();
  for (const row of rows) {
    const other = /^(album|artist)\W*$/i.exec(cleanLine(row.cells[type] ?? '').normalize('NFKC'));
    if (other && (format === 'tunemymusic' || format === 'soundiiz')) {
      source.skip(row.place, `It is an ${other[1]?.toLowerCase()}, not a song.`);
      continue;
    }
    let name = '';
    const [song] = reader.read(row, (values) => {
      adjust(values, row);
      name = String(values.playlist ?? '');
    });
    if (!song) continue;
    items.push(song);
    const list = lists.get(name) ?? [];
    list.push(song);
    lists.set(name, list);
  }
  const songsAt = (indexes: readonly number[]): Item[] =>
    indexes.flatMap((index) => reader.items.get(index + 1) ?? []);
  const playlists =
    grid.playlists?.map(({ name, rows }) => trackList(source, songsAt(rows), name)) ??
    Array.from(lists, ([name, songs]) => trackList(source, songs, name));
  return { format, items, playlists };
}
