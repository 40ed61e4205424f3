// The XML that rekordbox exports its collection as, which other DJ programs write too.
import type { Source } from '../findings';
import { labelOfFile } from '../music/labels';
import { pathOfUri } from '../music/locations';
import type { Grid } from '../table/grid';
import { joinList } from '../table/spreadsheet-text';
import { quoted, requireFewRows, Unreadable } from '../unreadable';
import { warnLeftOut } from './left-out';
import { rowsOf, type Cells } from './record-rows';
import { walkXml, type Attributes } from './xml';

const COLOURS = new Map([
  ['0xff007f', 'Rose'],
  ['0xff0000', 'Red'],
  ['0xffa500', 'Orange'],
  ['0xffff00', 'Lemon'],
  ['0x00ff00', 'Green'],
  ['0x25fde9', 'Turquoise'],
  ['0x0000ff', 'Blue'],
  ['0x660099', 'Violet']
]);

/** Zero is written for every number that is not known. */
const known = (value: string): string => (Number(value) === 0 ? '' : value);

/** A star is 51, so that five fill a byte. */
const stars = (value: string): string =>
  known(Number(value) % 51 === 0 ? String(Number(value) / 51) : value);

/** By attribute. Any other keeps its name and its text. */
const COLUMNS = new Map<string, [heading: string, read?: (value: string) => string]>([
  ['Genre', ['Genre', (name) => joinList([name])]],
  // With its unit, a long mix is not taken for milliseconds.
  ['TotalTime', ['Duration', (seconds) => known(seconds) && `${seconds}s`]],
  ['Year', ['Year', known]],
  ['Location', ['Location', pathOfUri]],
  ['TrackID', ['rekordbox ID']],
  ['AverageBpm', ['Tempo (BPM)', known]],
  ['Tonality', ['Musical key']],
  ['Rating', ['Rating', stars]],
  ['Colour', ['Colour', (code) => COLOURS.get(code.toLowerCase()) ?? code]],
  ['Label', ['Record label']],
  ['Kind', ['File type']],
  ['Size', ['File size (bytes)', known]],
  ['DiscNumber', ['Disc number', known]],
  ['TrackNumber', ['Number on album', known]],
  ['BitRate', ['Bit rate (kbps)', known]],
  ['SampleRate', ['Sample rate (Hz)', known]],
  ['PlayCount', ['Play count', known]],
  ['DateAdded', ['Added to rekordbox']],
  ['DateModified', ['Date modified']],
  ['LastPlayed', ['Last played']]
]);

const SONG_HEADINGS = ['Name', 'Artist', 'Album', 'Genre', 'Duration', 'Year', 'Location'];

const TRACK_PARTS = new Map([
  ['position_mark', 'cue points and loops'],
  ['tempo', 'beat grids']
]);

interface List {
  readonly name: string;
  readonly folders: readonly string[];
  readonly byLocation: boolean;
  readonly keys: string[];
}

function cellsOf(track: Attributes): Cells {
  const cells = new Map<string, string>();
  for (const [attribute, value] of Object.entries(track)) {
    const [heading, read = String] = COLUMNS.get(attribute) ?? [attribute];
    const cell = value.trim() && read(value.trim());
    if (cell) cells.set(heading, cell);
  }
  if (!cells.has('Name')) cells.set('Name', labelOfFile(track.Location ?? ''));
  return cells;
}

function playlistsOf(source: Source, lists: List[], tracks: Cells[]): Grid['playlists'] {
  const rowsBy = (heading: string): Map<string | undefined, number> =>
    new Map(tracks.map((track, index) => [track.get(heading), index + 1]));
  const [byId, byPath] = [rowsBy('rekordbox ID'), rowsBy('Location')];
  const uses = new Map<string, number>();
  for (const { name } of lists) uses.set(name, (uses.get(name) ?? 0) + 1);

  return lists.map(({ name: own, folders, byLocation, keys }) => {
    // Each gig's folder may have a "Warm-up".
    const name = uses.get(own) === 1 ? own : [...folders, own].join(' / ');
    const rows = keys.flatMap((key, index) => {
      const row = byLocation ? byPath.get(pathOfUri(key)) : byId.get(key);
      const where = `playlist ${quoted(name)}, entry ${index + 1}`;
      return row ?? source.skip(where, `The file has no track ${quoted(key)}.`) ?? [];
    });
    return { name, rows };
  });
}

export function rekordboxGrid(source: Source, xml: string): Grid {
  const tracks: Cells[] = [];
  const lists: List[] = [];
  const nodes: { name: string; list?: List }[] = [];
  const leftOut = new Set<string>();
  walkXml(xml, {
    open(path, attributes) {
      const [section, element = ''] = [path[1], path.at(-1)];
      if (section === 'collection' && path[2] === 'track') {
        if (path.length === 3) requireFewRows(tracks.push(cellsOf(attributes)));
        else leftOut.add(TRACK_PARTS.get(element) ?? element);
      } else if (element === 'node') {
        const { Name: name = '', Type: type, KeyType: keyType } = attributes;
        const folders = nodes.slice(1).map((node) => node.name);
        const list =
          type === '1' ? { name, folders, byLocation: keyType === '1', keys: [] } : undefined;
        if (list) lists.push(list);
        nodes.push({ name, list });
      } else if (element === 'track') nodes.at(-1)?.list?.keys.push(attributes.Key?.trim() ?? '');
    },
    close(path) {
      if (path.at(-1) === 'node') nodes.pop();
    }
  });
  if (!tracks.length) throw new Unreadable('It is a rekordbox library without tracks.');
  warnLeftOut(source, 'songs', leftOut);
  return {
    format: 'rekordbox',
    kind: 'song',
    recordWord: 'track',
    decimal: 'point',
    rows: rowsOf(tracks, SONG_HEADINGS),
    playlists: playlistsOf(source, lists, tracks)
  };
}
