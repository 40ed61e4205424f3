import type { Contents } from '../contents';
import type { Source } from '../findings';
import { labelledTracks } from '../music/labelled';
import { cleanText } from '../text/clean';

/** Entries go by their numbers, in whatever order the lines come. */
export function readPls(source: Source, lines: readonly string[]): Contents {
  let numbered = new Map<number, Record<string, string>>();
  const runs = [numbered];
  let name: string | undefined;
  for (const line of lines) {
    const [, key = '', number, value = ''] = /^([a-z-]+)(\d*) *=(.*)/is.exec(cleanText(line)) ?? [];
    if (/^(playlistname|x-gnome-title|title)$/i.test(key) && !number) name = value;
    if (!number || !/^(file|title|length)$/i.test(key)) continue;
    const property = key.toLowerCase();
    // A number that comes again starts another list, as in two files joined into one.
    if (numbered.get(Number(number))?.[property] !== undefined) runs.push((numbered = new Map()));
    numbered.set(Number(number), { ...numbered.get(Number(number)), [property]: value.trim() });
  }
  const entries = runs
    .flatMap((run) => [...run].sort(([a], [b]) => a - b))
    .map(([number, { file, title, length }]) => ({
      where: `entry ${number}`,
      label: title,
      location: file,
      seconds: Number(length)
    }));
  return labelledTracks(source, entries).asPlaylist('pls', name);
}
