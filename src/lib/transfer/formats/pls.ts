import type { Contents } from '../contents';
import type { Source } from '../findings';
import { labelledTracks } from '../music/labelled';
import { cleanText } from '../text/clean';

/** Entries go by their numbers, in whatever order the lines come. */
export function readPls(source: Source, lines: readonly string[]): Contents {
  const numbered = new Map<number, Record<string, string>>();
  let name: string | undefined;
  for (const line of lines) {
    const [, key = '', number, value = ''] = /^([a-z-]+)(\d*) *=(.*)/is.exec(cleanText(line)) ?? [];
    if (/^(playlistname|x-gnome-title|title)$/i.test(key) && !number) name = value;
    if (!number || !/^(file|title|length)$/i.test(key)) continue;
    const entry = numbered.get(Number(number));
    numbered.set(Number(number), { ...entry, [key.toLowerCase()]: value.trim() });
  }
  const entries = [...numbered]
    .sort(([a], [b]) => a - b)
    .map(([number, { file, title, length }]) => ({
      where: `entry ${number}`,
      label: title,
      location: file,
      seconds: Number(length)
    }));
  return labelledTracks(source, entries).asPlaylist('pls', name);
}
