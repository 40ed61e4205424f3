import {
  artist,
  entry,
  playlist,
  song,
  type Entry,
  type Playlist
} from '$lib/collections/music/kinds';
import { appended, entriesOf } from '$lib/collections/music/playlists';
import type { Fields, RecordId } from '$lib/model/record';
import { nameKey } from '$lib/model/text';
import type { TrackList } from '../contents';
import { quoted } from '../unreadable';
import type { Changes } from './changes';
import type { Matcher } from './items';
import { keyFields, keyOf } from './comparison';
import { oldestFirst, type Candidate } from './pool';

/** How a playlist in the library stands to a list of the same name in a file. */
interface Overlap {
  readonly stored: Playlist;
  readonly entries: Entry[];
  /** The list's songs that the playlist lacks, repeats counted. */
  readonly missing: Candidate[];
  /** How many of the playlist's entries the list lacks. */
  readonly extra: number;
}

const songKey = (fields: Fields = {}): string => keyOf(keyFields(song), fields);

function overlap({ reader }: Changes, stored: Playlist, songs: readonly Candidate[]): Overlap {
  const entries = entriesOf(reader, stored.id);
  const unmatched = new Map<string, number>();
  for (const { fields } of entries) {
    const held = reader.get(song, fields.song)?.fields;
    const key = songKey({ ...held, artist: reader.get(artist, String(held?.artist))?.id });
    unmatched.set(key, (unmatched.get(key) ?? 0) + 1);
  }
  const missing = songs.filter(({ fields }) => {
    const count = unmatched.get(songKey(fields));
    if (count) unmatched.set(songKey(fields), count - 1);
    return !count;
  });
  return { stored, entries, missing, extra: entries.length - songs.length + missing.length };
}

function append(
  { reader, newId, added }: Changes,
  list: RecordId,
  songs: readonly Candidate[]
): void {
  const ids = songs.map(({ id }) => id);
  for (const { id, fields } of appended(reader, list, ids, newId))
    added.set(id, { id, kind: entry, fields });
}

/**
 * A playlist of the same name is the same playlist if one of the two holds all of the other: the
 * file was imported before, or has grown since. Anything else gets a playlist of its own.
 */
export function planPlaylists(matcher: Matcher, lists: readonly TrackList[]): void {
  const { changes } = matcher;
  const free = new Set(changes.reader.all(playlist).sort(oldestFirst));
  const byName = new Map<string, Playlist[]>();
  for (const stored of free) {
    const key = nameKey(stored.fields.name);
    byName.set(key, [...(byName.get(key) ?? []), stored]);
  }
  const open = new Map(
    lists.map((list) => {
      const songs = list.songs.flatMap((item) => matcher.find(item) ?? []);
      const namesakes = byName.get(nameKey(list.name)) ?? [];
      return [list, { songs, overlaps: namesakes.map((one) => overlap(changes, one, songs)) }];
    })
  );

  const tests: ((one: Overlap) => boolean)[] = [
    ({ missing, extra }) => !missing.length && !extra,
    ({ missing, extra }) => !missing.length || !extra
  ];
  for (const test of tests) {
    for (const [list, { overlaps }] of open) {
      const match = overlaps.find((one) => free.has(one.stored) && test(one));
      if (!match) continue;
      const { stored, entries, missing } = match;
      free.delete(stored);
      open.delete(list);
      const candidate = { id: stored.id, kind: playlist, fields: stored.fields, stored };
      changes.complete(candidate, { description: list.description });
      entries.forEach((one) => changes.keep(one));
      append(changes, stored.id, missing);
    }
  }

  for (const [{ name, description }, { songs, overlaps }] of open) {
    if (overlaps.length) {
      const reason = 'A playlist of this name has other songs, so this becomes a second one.';
      changes.warnings.push({ where: `playlist ${quoted(name)}`, reason });
    }
    append(changes, changes.create(playlist, { name, description }).id, songs);
  }
}
