import type { Contents } from '../contents';
import type { Source } from '../findings';
import { DASH, labelOfFile, splitLabel } from '../music/labels';
import { isAddress, isAudio } from '../music/locations';
import { readTable } from '../table/read-table';
import { requireFewRows, Unreadable } from '../unreadable';
import { ARCHIVE_FORMAT, readArchive } from './archive';
import { delimiterOf, readDelimited } from './csv';
import { readNameList, slashIsInName, unquoted } from './file-names';
import { readItunesXml } from './itunes-xml';
import { isObject } from './json-values';
import { readM3u } from './m3u';
import { readPls } from './pls';
import { readSpotify } from './spotify';
import { refuseEntities, rootOf } from './xml';
import { readXspf } from './xspf';

function readXml(source: Source, xml: string): Contents {
  refuseEntities(xml);
  const root = rootOf(xml);
  if (root === 'plist') return readItunesXml(source, xml);
  if (root === 'playlist') return readXspf(source, xml);
  throw new Unreadable(`It is markup that starts with <${root}>, not XSPF or an iTunes library.`);
}

function readJson(source: Source, text: string): Contents {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new Unreadable(`Its JSON is damaged or cut short: ${(error as Error).message}`);
  }
  if (isObject(json) && json.format === ARCHIVE_FORMAT) return readArchive(source, json);
  const contents = readSpotify(source, json);
  if (contents) return contents;
  throw new Unreadable('It is JSON, but not a Satchel export or Spotify’s playlists or library.');
}

function linesOf(text: string): string[] {
  const lines = text.split('\n');
  // A track takes up to five lines. Tracks are counted as they are read; this only fails early.
  requireFewRows(lines.length / 5);
  return lines;
}

/** A table, a bare list of paths or a list of names: none of them has a mark to know it by. */
function readUnmarked(source: Source, text: string, head: string): Contents {
  const { delimiter, recognised, width } = delimiterOf(source, text);
  const table = (): Contents => readTable(source, readDelimited(source, text, delimiter));
  if (recognised > 1 || source.options.kind) return table();

  const lines = head.split('\n').map(unquoted);
  const telling = lines.filter((line) => line && !line.startsWith('#'));
  const most = (test: (line: string) => boolean): boolean =>
    telling.filter(test).length * 2 >= Math.max(1, telling.length);
  const isPath = (line: string): boolean =>
    /^(\w+:\/\/|spotify:)\S*$/.test(line) ||
    (isAudio(line) && /[\\/]/.test(line) && !/\]\.\w+$/.test(line) && !slashIsInName(line));
  // What `find` or `dir /s /b` prints for a folder of music is a list of names, paths and all.
  const isNamed = (line: string): boolean =>
    isAudio(line) && !isAddress(line) && !!splitLabel(labelOfFile(line), false, 'all').artist;
  if (/\.txt$/i.test(source.path) && most(isNamed)) return readNameList(source, linesOf(text));
  // Bare file names are valid in both, and only the extension can tell.
  if (most(isPath) || (/\.m3u8?$/i.test(source.path) && most((line) => /\.\w{2,4}$/.test(line)))) {
    return readM3u(source, linesOf(text));
  }
  if (!most(isAudio) && recognised) return table();
  if (most((line) => isAudio(line) || DASH.test(line))) return readNameList(source, linesOf(text));
  if (width > 1 || /\.[ct]sv$/i.test(source.path)) return table();
  if (telling.some(isAudio)) return readNameList(source, linesOf(text));
  throw new Unreadable(
    'It is not a playlist, a table with column names or a list of “Artist - Title” lines.'
  );
}

/** Tells the format from the content, and reads it. */
export function readText(source: Source, text: string): Contents {
  const head = text.trimStart().slice(0, 20_000);
  if (!head) throw new Unreadable('It is empty.');
  if (/^<(\?xml|!|[\w:]+[\s>])/i.test(head) && head.includes('</')) return readXml(source, text);
  if (/^<(\?xml|!DOCTYPE|playlist|plist)/i.test(head)) return readXml(source, text);
  if (/^(\/\/.*\n\s*)?(\{\s*["}]|\[\s*[[{\]"])/.test(head)) return readJson(source, text);
  if (/^ *#(EXTM3U|EXTINF *:|PLAYLIST *:)/im.test(head)) return readM3u(source, linesOf(text));
  if (/^ *(\[playlist\] *$|File1 *=)/im.test(head)) return readPls(source, linesOf(text));
  return readUnmarked(source, text, head);
}
