import { searchKey } from '$lib/model/text';
import type { Source } from '../findings';
import { cleanLine } from '../text/clean';
import { DASH, labelOfFile, numberingOf, splitFileLabel, splitLabel, type Named } from './labels';
import { isAudio, pathOfUri, segmentsOf } from './locations';
import { Tracks, type Track } from './tracks';

/** A track that is known by one line of text, its location, or both. */
export interface Labelled extends Track {
  readonly where: string;
  readonly label?: string;
  /** A file's name without its extension, where there is no location to take it from. */
  readonly file?: string;
}

/** SHOUTcast puts a station's server and its number of listeners first. */
const LISTENERS = /^\(#\d+ - \d+\/\d+\) (?=.)/;

/** Files cannot hold every character that a title can, so only letters and digits are compared. */
const gist = (text = ''): string => searchKey(text).replace(/[^\p{L}\p{N}]/gu, '');

/** Apple writes "Title - Artist". It also files each track as Artist/Album/01 Title, which tells. */
function titleComesFirst(entries: readonly Labelled[]): boolean {
  let votes = 0;
  for (const { label = '', location = '' } of entries.slice(0, 200)) {
    if (!DASH.test(label)) continue;
    const file = gist(splitLabel(labelOfFile(location), false, 'all').name);
    const folder = gist(segmentsOf(location).at(-3));
    const fit = ({ name, artist }: Named): number =>
      Number(!!file && gist(name) === file) + Number(!!folder && gist(artist) === folder);
    votes += Math.sign(fit(splitLabel(label, true)) - fit(splitLabel(label, false)));
  }
  return votes > 0;
}

/** Where the format also states the artist, that says where to cut, and no guess is needed. */
function withStatedArtist(label: string, artist: string | undefined): Named | undefined {
  if (artist === '') return { name: label };
  if (artist && label.startsWith(`${artist} - `)) {
    return { artist, name: label.slice(artist.length + 3) };
  }
}

export function labelledTracks(source: Source, entries: readonly Labelled[]): Tracks {
  const swap = source.options.swap ?? titleComesFirst(entries);
  source.findings.used.swap ||= swap;
  const files = entries.map(({ file, location = '' }) => file ?? labelOfFile(location));
  const numbering = numberingOf(files);

  const tracks = new Tracks(source);
  entries.forEach((entry, index) => {
    const label = cleanLine(entry.label ?? '').replace(LISTENERS, '');
    const named =
      (label ? withStatedArtist(label, entry.artist) : undefined) ??
      (label && !isAudio(label)
        ? splitLabel(label, swap)
        : splitFileLabel(
            label ? labelOfFile(label) : (files[index] ?? ''),
            source.options.swap ?? false,
            numbering
          ));
    const { location = '' } = entry;
    const [name, artist] =
      source.options.swap && entry.name && entry.artist
        ? [entry.artist, entry.name]
        : [entry.name || named.name, (entry.name ? undefined : named.artist) ?? entry.artist];
    tracks.add(entry.where, {
      ...entry,
      name,
      artist,
      genre: entry.genre || (entry.name ? undefined : named.genre),
      location: /^file:/i.test(location) ? pathOfUri(location) : location
    });
  });
  return tracks;
}
