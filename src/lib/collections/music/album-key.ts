import { nameOf, type Links } from '$lib/model/kind';
import type { StoredRecord } from '$lib/model/record';
import { nameKey } from '$lib/model/text';

export const albumArtistOf = (links: Links, song: StoredRecord): string =>
  String(song.fields.albumArtist ?? links.linked(song, 'artist').map(nameOf).join());

/** Equal for the songs of one album, and empty for a song without one. */
export function albumKeyOf(links: Links, song: StoredRecord): string {
  const { album } = song.fields;
  return album ? `${nameKey(String(album))}\n${nameKey(albumArtistOf(links, song))}` : '';
}
