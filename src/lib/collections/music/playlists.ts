import { formatDuration } from '$lib/model/fields/duration';
import { limits } from '$lib/model/limits';
import type { Create } from '$lib/model/mutation';
import { inOrder } from '$lib/model/order';
import { positionsAfter } from '$lib/model/positions';
import type { Reader } from '$lib/model/reader';
import type { RecordId } from '$lib/model/record';
import { counted } from '$lib/model/text';
import { entry, playlist, song, type Entry, type Playlist, type Song } from './kinds';

export const entriesOf = (reader: Reader, list: RecordId): Entry[] =>
  inOrder(reader.referring(entry, 'playlist', list));

/** Past a screen or two, a playlist needs more than scrolling and dragging. */
export const isLong = (entries: readonly Entry[]): boolean => entries.length > 20;

export const songsOf = (reader: Reader, entries: readonly Entry[]): Song[] =>
  entries.flatMap(({ fields }) => reader.get(song, fields.song) ?? []);

/** New entries at the end of a playlist. */
export function appended(
  reader: Reader,
  list: RecordId,
  songs: readonly RecordId[],
  newId: () => RecordId
): Create[] {
  // After hidden entries too, so that a song restored from the trash is back in its own place.
  const all = reader.source.find(reader.schema.link(entry.name, 'playlist').index, list) as Entry[];
  return positionsAfter(inOrder(all), songs.length).map((position, index) => ({
    op: 'create',
    id: newId(),
    kind: entry.name,
    fields: { playlist: list, song: songs[index], position }
  }));
}

/** A copy of a playlist under the id `copy`, followed by copies of its entries. */
export function duplicated(
  reader: Reader,
  list: Playlist,
  copy: RecordId,
  newId: () => RecordId
): Create[] {
  const suffix = ' (copy)';
  const name = list.fields.name
    .slice(0, limits.line - suffix.length)
    .replace(/\p{Surrogate}$/u, '');
  const songs = entriesOf(reader, list.id).map(({ fields }) => fields.song);
  return [
    {
      op: 'create',
      id: copy,
      kind: playlist.name,
      fields: { ...list.fields, name: name + suffix }
    },
    ...appended(reader, copy, songs, newId)
  ];
}

/** "12 songs · 47:10". The time is a lower bound if some songs have no duration. */
export function lengthInWords(songs: readonly Song[]): string {
  const seconds = songs.reduce((sum, { fields }) => sum + (fields.duration ?? 0), 0);
  const count = counted(songs.length, 'song');
  if (!seconds) return count;
  const isWhole = songs.every(({ fields }) => fields.duration !== undefined);
  return `${count} · ${isWhole ? '' : 'at least '}${formatDuration(seconds)}`;
}
