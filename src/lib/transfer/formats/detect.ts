import type { Contents } from '../contents';
import type { Source } from '../findings';
import { readTable } from '../table/read-table';
import { requireFewRows, Unreadable } from '../unreadable';
import { ARCHIVE_FORMAT, readArchive } from './archive';
import { delimiterOf, readDelimited } from './csv';
import { readNameList } from './file-names';
import { readItunesXml } from './itunes-xml';
import { jsonGrid } from './json-table';
import { isObject } from './json-values';
import { readM3u } from './m3u';
import { readPls } from './pls';
import { rekordboxGrid } from './rekordbox';
import { isBesideSpotifyMusic, readSpotify } from './spotify';
import { unmarkedFormat } from './unmarked';
import { addressBookGrid } from './vcard/address-book';
import { refuseEntities, rootOf } from './xml';
import { readXspf } from './xspf';

function readXml(source: Source, xml: string): Contents {
  refuseEntities(xml);
  const root = rootOf(xml);
  if (root === 'plist') return readItunesXml(source, xml);
  if (root === 'playlist') return readXspf(source, xml);
  if (root === 'dj_playlists') return readTable(source, rekordboxGrid(source, xml));
  throw new Unreadable(
    `It is markup that starts with <${root}>, not XSPF or an iTunes or rekordbox library.`
  );
}

/** Python writes a missing number as a bare NaN, which JSON does not allow. */
function withoutNaN(text: string): string {
  if (!/[:,[]\s*(NaN|-?Infinity)\s*[,\]}]/.test(text)) return text;
  // A string that is cut short ends with the text, so that no part is scanned twice.
  return text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|NaN|-?Infinity/gs, (token) =>
    token.startsWith('"') ? token : token === 'NaN' ? 'null' : `"${token}"`
  );
}

function readJson(source: Source, written: string): Contents {
  const text = withoutNaN(written);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    const cause = (error as Error).message.replace(/\s+/g, ' ');
    throw new Unreadable(`Its JSON is damaged or cut short: ${cause}`);
  }
  if (isObject(json) && json.format === ARCHIVE_FORMAT) return readArchive(source, json);
  const contents = readSpotify(source, json);
  if (contents) return contents;
  if (isBesideSpotifyMusic(source)) {
    throw new Unreadable(
      'It is Spotify account data without songs. To import it, choose it alone.'
    );
  }
  const grid = jsonGrid(source, text);
  if (grid) return readTable(source, grid);
  throw new Unreadable(
    'It is JSON, but not a Satchel export, Spotify’s playlists or library, or one array of objects.'
  );
}

function linesOf(text: string): string[] {
  const lines = text.split('\n');
  // A track takes up to five lines. Tracks are counted as they are read; this only fails early.
  requireFewRows(lines.length / 5);
  return lines;
}

function readUnmarked(source: Source, text: string, head: string): Contents {
  const delimited = delimiterOf(source, text);
  const format = unmarkedFormat(source, head, delimited);
  if (format === 'table')
    return readTable(source, readDelimited(source, text, delimited.delimiter));
  return (format === 'm3u' ? readM3u : readNameList)(source, linesOf(text));
}

/** Tells the format from the content, and reads it. */
export function readText(source: Source, text: string): Contents {
  const head = text.trimStart().slice(0, 20_000);
  if (!head) throw new Unreadable('It is empty.');
  if (/^<(\?xml|!|[\w:]+[\s>])/i.test(head) && head.includes('</')) return readXml(source, text);
  if (/^<(\?xml|!DOCTYPE|playlist|plist)/i.test(head)) return readXml(source, text);
  if (/^(\/\/.*\n\s*)?(\{\s*["}]|\[\s*[[{\]"])/.test(head)) return readJson(source, text);
  // After a quote, it may be a cell of a table.
  if (/^ *BEGIN *: *VCARD *$/im.test(head.split('"', 1)[0] ?? '')) {
    return readTable(source, addressBookGrid(source, text));
  }
  if (/^ *#(EXTM3U|EXTINF *:|PLAYLIST *:)/im.test(head)) return readM3u(source, linesOf(text));
  if (/^ *(\[playlist\] *$|File1 *=)/im.test(head)) return readPls(source, linesOf(text));
  return readUnmarked(source, text, head);
}
