import type { Contents } from '../contents';
import type { Source } from '../findings';
import { labelledTracks, type Labelled } from '../music/labelled';
import { isAddress, isAudio } from '../music/locations';
import { cleanLine, cleanText } from '../text/clean';
import { Unreadable } from '../unreadable';
import { unquoted } from './file-names';

/** `215 logo="a,b",Artist - Title`: the label starts at the first comma outside quotes. */
function lengthAndLabel(value: string): Pick<Labelled, 'seconds' | 'label'> {
  const comma = value.replace(/="[^"]*"/g, (part) => ' '.repeat(part.length)).indexOf(',');
  return { seconds: parseFloat(value), label: comma < 0 ? '' : value.slice(comma + 1).trim() };
}

export function readM3u(source: Source, lines: readonly string[]): Contents {
  const entries: Labelled[] = [];
  let name: string | undefined;
  let next: Partial<Labelled> = {};
  const finish = (where: string, location?: string): void => {
    // A song with no file is written with its label in the location's place.
    const { label = '' } = next;
    const isLabel =
      (next.artist !== undefined || !(isAudio(label) || isAddress(label))) &&
      [label, `./${label}`].includes(location ?? '');
    entries.push({ where, ...next, location: isLabel ? undefined : location });
    next = {};
  };

  lines.forEach((text, index) => {
    // A colour code from a terminal would hide the # of a directive.
    const line = cleanText(text);
    const where = `line ${index + 1}`;
    if (!line) return;
    if (!line.startsWith('#')) return finish(where, line === next.label ? line : unquoted(line));
    const [, word = '', value = ''] = /^#([\w-]+) *:(.*)/s.exec(line) ?? [];
    const directive = word.toUpperCase();
    if (directive === 'EXTINF') {
      if (next.where) finish(next.where);
      next = { ...next, where, ...lengthAndLabel(value) };
    } else if (directive === 'EXTART') next = { ...next, artist: cleanLine(value) };
    else if (directive === 'EXTALB') next = { ...next, album: value };
    else if (directive === 'EXTGENRE') next = { ...next, genre: value };
    else if (directive === 'PLAYLIST') name ??= value;
    else if (/^EXT-X-(TARGETDURATION|STREAM-INF)$/.test(directive)) {
      throw new Unreadable('It lists the pieces of one HLS stream, not songs.');
    }
  });
  if (next.where) finish(next.where);
  return labelledTracks(source, entries).asPlaylist('m3u', name);
}
