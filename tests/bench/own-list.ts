// The library's songs as the rows of a list that someone has made in the app.
import { generateNKeysBetween } from 'fractional-indexing';
import { v7 } from 'uuid';
import { songsIn, type Item } from './library';

/** More rows of 20 fields would be over the size limit of a mutation. */
export const ROWS_PER_PUSH = 500;

interface Column {
  name: string;
  type: string;
  choices?: string[];
  /** @param choices are the ids of the column's. */
  valueOf(song: Item['fields'], row: number, choices: string[]): unknown;
}

const day = (row: number) => new Date(Date.UTC(2020, 0, 1 + (row % 2_000))).toISOString();
const inTurn = (_, row: number, choices: string[]) => choices[row % choices.length];

/** What the songs have besides their names. */
const songColumns = (genres: Item[]): Column[] => [
  {
    name: 'Genres',
    type: 'choices',
    choices: genres.map(({ fields }) => String(fields.name)),
    valueOf: (song, _, choices) => [choices[genres.findIndex(({ id }) => id === song.genres[0])]]
  },
  { name: 'Artist', type: 'link', valueOf: (song) => song.artist },
  { name: 'Album', type: 'text', valueOf: (song) => song.album },
  { name: 'Year', type: 'number', valueOf: (song) => song.year },
  { name: 'Duration', type: 'duration', valueOf: (song) => song.duration }
];

const MORE_COLUMNS: Column[] = [
  { name: 'Tempo', type: 'number', valueOf: (_, row) => 60 + (row % 120) },
  { name: 'Key', type: 'choice', choices: [...'ABCDEFG'], valueOf: inTurn },
  { name: 'Format', type: 'choice', choices: ['Vinyl', 'CD', 'File'], valueOf: inTurn },
  { name: 'Rating', type: 'rating', valueOf: (_, row) => 1 + (row % 5) },
  { name: 'Cleared', type: 'flag', valueOf: () => true },
  { name: 'Bought', type: 'date', valueOf: (_, row) => day(row).slice(0, 10) },
  { name: 'Last played', type: 'dateTime', valueOf: (_, row) => day(row).slice(0, 16) },
  { name: 'Price', type: 'number', valueOf: (_, row) => (99 + (row % 900)) / 100 },
  { name: 'Label', type: 'text', valueOf: (_, row) => `Label ${row % 300}` },
  { name: 'Catalogue', type: 'text', valueOf: (_, row) => `CAT-${row}` },
  { name: 'Shop', type: 'url', valueOf: (_, row) => `https://example.com/${row}` },
  { name: 'Contact', type: 'email', valueOf: (_, row) => `rights${row % 300}@example.com` },
  { name: 'Phone', type: 'phone', valueOf: (_, row) => `555 ${1_000 + (row % 300)}` },
  { name: 'Notes', type: 'longText', valueOf: (_, row) => `Goes well after number ${row}.` }
];

/** The list "Tracks" and the artists that it links to. Every row has all of its `width` values. */
export function asList(items: Item[], width: number): Item[] {
  const made = (kind: string, fields) => ({ id: v7(), kind, fields });
  const ofKind = (wanted: string) => items.filter(({ kind }) => kind === wanted);
  const positions = generateNKeysBetween(null, null, 100);
  const list = made('ownList', { name: 'Tracks' });
  const kind = `list_${list.id}`;

  // The name is the first field.
  const columns = [...songColumns(ofKind('genre')), ...MORE_COLUMNS].slice(0, width - 1);
  const defined = columns.map(({ name, type, choices: names = [], valueOf }, at) => {
    const settings = { name, kind, type, types: [type], position: positions[at] };
    const field = made('ownField', type === 'link' ? { ...settings, to: 'artist' } : settings);
    const choices = names.map((name, at) =>
      made('ownChoice', { name, field: field.id, spellings: [name], position: positions[at] })
    );
    const ids = choices.map(({ id }) => id);
    const entryOf = (song, row: number) => [`own_${field.id}`, valueOf(song, row, ids)];
    return { definitions: [field, ...choices], entryOf };
  });
  const rows = songsIn(items).map(({ fields: song }, row) => {
    const values = Object.fromEntries(defined.map(({ entryOf }) => entryOf(song, row)));
    return made(kind, { name: song.name, ...values });
  });
  return [...ofKind('artist'), list, ...defined.flatMap((one) => one.definitions), ...rows];
}
