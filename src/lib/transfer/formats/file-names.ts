import type { Contents } from '../contents';
import type { Source } from '../findings';
import { labelledTracks, type Labelled } from '../music/labelled';
import { DASH } from '../music/labels';
import { isAudio, withoutExtension } from '../music/locations';
import { cleanLine } from '../text/clean';
import { quoted } from '../unreadable';

const BULLET = /^[-*•] (?=.+ [-–—] )/;

/** "Copy as path" and `ls` put quotes around a name. */
export const unquoted = (line: string): string => line.trim().replace(/^(["'])(.*)\1$/, '$2');

/** "AC/DC - Thunderstruck.mp3" and "Ada - Either/Or.mp3" are typed names, not paths. */
export const slashIsInName = (line: string): boolean =>
  /^[A-Z]{1,2}\/[^\\/]* - [^\\/]*$|^[^\\/]* - [^\\/]*\/(?!\d|.* - )[^\\/]*$/.test(
    line.slice(0, 500)
  );

/** A text with one file name, or one "Artist - Title", on each line. */
export function readNameList(source: Source, lines: readonly string[]): Contents {
  const entries = lines.flatMap((text, index): Labelled | Labelled[] => {
    const line = unquoted(cleanLine(text).replace(BULLET, ''));
    const where = `line ${index + 1}`;
    if (isAudio(line)) {
      return slashIsInName(line)
        ? { where, file: withoutExtension(line) }
        : { where, location: line };
    }
    if (DASH.test(line) && !/\.(jpe?g|png|txt|pdf|cue|log|nfo|lrc|m3u8?)$/i.test(line)) {
      return { where, file: line };
    }
    if (line) source.skip(where, `${quoted(line)} is not an audio file or “Artist - Title”.`);
    return [];
  });
  return { format: 'names', items: labelledTracks(source, entries).items };
}
