// Reads "Artist - Title", as playlists show a track and as people name its file.
import { cleanLine } from '../text/clean';
import { isAddress, isAudio, segmentsOf, withoutExtension } from './locations';

export interface Named {
  readonly name: string;
  readonly artist?: string;
  readonly genre?: string;
}

export const DASH = / [-–—] /;

/** "02 - ", "2. ", "1-02 " and "02 ". Not "50 Cent" or "311 - ", which need more evidence. */
const TRACK_NUMBER =
  /^(?:(?:\d{1,2}|0\d\d)(?: [-–—] |[.)] |\.(?=\p{L}{2}))|\d{3}\. |\d-\d\d(?: [-–—]|\.)? |0\d[ _-]|\(\d\d?\) |\[\d\d?\] )\s*/u;
const BARE_NUMBER = /^(\d{1,3})(?:(?: [-–—])? +|[-_](?=\p{L}))/u;
/** What yt-dlp puts in brackets: eleven random letters and digits. */
const VIDEO_ID = /^(?=.+[A-Z].*[A-Z\d])(?=.*[a-z])[\w-]{11}$/;

/** How a list numbers its tracks, which tells "12 Stones - Lie" from "12 Adele - Hello". */
export type Numbering = 'none' | 'some' | 'all';

export function numberingOf(labels: readonly string[]): Numbering {
  const numbers = labels.flatMap((label) => /^\d+/.exec(label)?.[0] ?? []);
  const distinct = new Set(numbers.map(Number));
  // The first disc of several counts from 101.
  const isCounting = [1, 101].some((first) => [0, 1, 2].every((n) => distinct.has(first + n)));
  const isPadded = labels.some((label) => /^0\d{1,2}[ _-]/.test(label));
  const most = numbers.length > 1 && numbers.length >= labels.length * 0.9;
  return most && (isPadded || isCounting) ? 'all' : isPadded ? 'some' : 'none';
}

function withoutTrackNumber(label: string, numbering: Numbering): string {
  if (TRACK_NUMBER.test(label)) return label.replace(TRACK_NUMBER, '') || label;
  const [start, number] = BARE_NUMBER.exec(label) ?? [];
  if (!start || numbering === 'none') return label;
  const sure = numbering === 'all' || (/^(1\d|2\d|30)$/.test(number ?? '') && !DASH.test(label));
  return sure ? label.slice(start.length) : label;
}

/** An artist's name has no spaced dash and a title may, so the cut is on the artist's side. */
export function splitLabel(label: string, swap: boolean, numbering: Numbering = 'none'): Named {
  // With the title first, "22 - Taylor Swift" starts with a title and not with a number.
  const titled = swap && /^[1-9]/.test(label) && label.split(DASH).length === 2;
  const rest = titled ? label : withoutTrackNumber(label, numbering);
  const dashes = Array.from(rest.matchAll(new RegExp(DASH, 'g')), ({ index }) => index);
  const cut = swap ? dashes.at(-1) : dashes[0];
  // A player writes the dash even for a track that has no artist.
  if (cut === undefined) return { name: rest.replace(/^- (?=.)|(?<=.) -$/, '') };
  const [left, right] = [rest.slice(0, cut).trim(), rest.slice(cut + 3).trim()];
  return swap ? { name: left, artist: right } : { name: right, artist: left };
}

/** The name of the file at a path or link, without its extension. A stream is its whole link. */
export function labelOfFile(location: string): string {
  const file = segmentsOf(location).at(-1) ?? '';
  if (isAddress(location) && !isAudio(file)) return location;
  const stem = cleanLine(withoutExtension(file));
  return stem.includes('_-_') ? stem.replaceAll('_', ' ').trim() : stem;
}

/** The same as `splitLabel`, for a file name, which may end in "[genre]". */
export function splitFileLabel(label: string, swap: boolean, numbering: Numbering): Named {
  const tag = /\[([^[\]]*)\]$/.exec(label);
  const rest = tag?.index ? label.slice(0, tag.index).trim() : label;
  const genre = tag?.[1]?.trim() ?? '';
  const { name, artist } = splitLabel(rest, swap, numbering);
  return {
    name: artist ? name.replace(/^0\d [-–—] /, '') : name,
    artist,
    genre: rest === label || VIDEO_ID.test(genre) ? undefined : genre
  };
}
