// A table, a bare list of paths or a list of names: none of them has a mark to know it by.
import type { Source } from '../findings';
import { DASH, labelOfFile, splitLabel } from '../music/labels';
import { isAddress, isAudio } from '../music/locations';
import { Unreadable } from '../unreadable';
import type { Delimited } from './csv';
import { slashIsInName, unquoted } from './file-names';

const isPath = (line: string): boolean =>
  /^(\w+:\/\/|spotify:)\S*$/.test(line) ||
  (isAudio(line) && /[\\/]/.test(line) && !/\]\.\w+$/.test(line) && !slashIsInName(line));

/** What `find` or `dir /s /b` prints for a folder of music is a list of names, paths and all. */
const isNamed = (line: string): boolean =>
  isAudio(line) && !isAddress(line) && !!splitLabel(labelOfFile(line), false, 'all').artist;

const isSong = (line: string): boolean => isAudio(line) || DASH.test(line);

const endsSentence = (line: string): boolean => /\p{L}[.!?…]["”’)]?$/u.test(line);

const isHeading = (cell: string): boolean =>
  !isSong(cell) && !isPath(cell) && !/\p{L}{5}[.!]$/u.test(cell) && cell.split(' ').length <= 8;

/** Rows of one width under column names, which prose with commas in it does not keep up. */
function looksLikeTable({ delimiter, rows, width }: Delimited): boolean {
  const top = rows.findIndex((row) => row.length === width);
  const [header = [], ...body] = rows.slice(top);
  const headings = header.map((cell) => cell.trim()).filter(Boolean);
  if (headings.length < 2 || !headings.every(isHeading) || body.length < Math.max(1, top - 2)) {
    return false;
  }
  const even = body.filter((row) => row.length === width).length / body.length;
  // Prose has no tabs or bars, so there a row may leave out its last cells.
  if (!/[,;]/.test(delimiter))
    return body.filter((row) => row.length > 1).length * 2 >= body.length;
  // Writers put a space after a comma, and programs do not.
  const isPunctuation = header.slice(1).every((one) => /^ |^$/.test(one));
  if (!isPunctuation) return even >= 0.5;
  return even >= 0.8 && !endsSentence(headings.at(-1) ?? '');
}

export function unmarkedFormat(
  { path, options }: Source,
  head: string,
  delimited: Delimited
): 'table' | 'names' | 'm3u' {
  const { recognised, rows, width } = delimited;
  const lines = head.split('\n').map(unquoted);
  const telling = lines.filter((line) => line && !line.startsWith('#'));
  const most = (test: (line: string) => boolean): boolean =>
    telling.filter(test).length * 2 >= Math.max(1, telling.length);
  const isNamedTable = /\.[ct]sv$/i.test(path);
  const isTable = looksLikeTable(delimited);
  const isProse = !isNamedTable && !isTable && most(endsSentence);
  const isRagged = rows.some((row) => row.length !== width);
  if (options.kind || (recognised > 1 && !(isProse && isRagged))) return 'table';
  // Songs from the first line on have no column name, whatever the file is called.
  if (isNamedTable && !(isSong(telling[0] ?? '') && most(isSong))) return 'table';

  if (/\.txt$/i.test(path) && most(isNamed)) return 'names';
  // Bare file names are valid in both, and only the extension can tell.
  if (most(isPath) || (/\.m3u8?$/i.test(path) && most((line) => /\.\w{2,4}$/.test(line)))) {
    return isTable ? 'table' : 'm3u';
  }
  if (!most(isAudio) && recognised && !isProse) return 'table';
  if (most(isSong) && !(isTable && !isSong(telling[0] ?? ''))) return 'names';
  if (isTable) return 'table';
  if (telling.some(isAudio)) return 'names';
  throw new Unreadable(
    'It is not a playlist, a table with column names or a list of “Artist - Title” lines.'
  );
}
