import type { Contents, Item } from '../contents';
import type { Source } from '../findings';
import { splitLabel } from '../music/labels';
import { percentDecoded } from '../music/locations';
import { trackList, Tracks, type Track } from '../music/tracks';
import { unescaped } from '../text/entities';
import { quoted, Unreadable } from '../unreadable';
import { isObject, objectOf, objectsOf, textOf, type JsonObject } from './json-values';

/** Playlists, the library and the two kinds of history each have their own names for these. */
const trackOf = (data: JsonObject): Track => ({
  name: textOf(data.trackName ?? data.track ?? data.master_metadata_track_name),
  artist: textOf(data.artistName ?? data.artist ?? data.master_metadata_album_artist_name),
  album: textOf(data.albumName ?? data.album ?? data.master_metadata_album_album_name)
});

/** `spotify:local:artist:album:title:seconds`. A file without tags has its name as the title. */
function localTrack(data: JsonObject): Track {
  const [, place, artist, album, name = '', seconds] = textOf(data.uri)
    .split(':')
    .map((part) => percentDecoded(part.replaceAll('+', ' ')));
  if (place !== 'local') return trackOf(data);
  return {
    ...(artist ? { name, artist } : splitLabel(name, false)),
    album,
    seconds: Number(seconds)
  };
}

function songOf(tracks: Tracks, where: string, item: JsonObject): Item | undefined {
  if (isObject(item.track)) return tracks.add(where, trackOf(item.track));
  if (isObject(item.localTrack)) return tracks.add(where, localTrack(item.localTrack));
  if (trackOf(item).name) return tracks.add(where, trackOf(item));
  const spoken = item.episode ?? item.episode_name ?? item.audiobook;
  const reason = spoken
    ? 'It is a podcast episode or an audiobook, not a song.'
    : 'It names no track.';
  return tracks.source.skip(where, reason);
}

/** Playlist1.json, YourLibrary.json or a streaming history; nothing for any other JSON. */
export function readSpotify(source: Source, json: unknown): Contents | undefined {
  const tracks = new Tracks(source);
  const { playlists: lists, tracks: saved } = objectOf(json);
  // Other programs have a list called playlists too, and would yield empty ones.
  if (Array.isArray(lists) && (!lists.length || objectsOf(lists).some(({ items }) => items))) {
    const playlists = objectsOf(lists).map((list) => {
      const name = textOf(list.name);
      const songs = objectsOf(list.items).flatMap(
        (item, index) => songOf(tracks, `playlist ${quoted(name)}, item ${index + 1}`, item) ?? []
      );
      return trackList(source, songs, name, unescaped(textOf(list.description)));
    });
    return { format: 'spotify-json', items: tracks.items, playlists };
  }

  const items = objectsOf(saved ?? json);
  if (!items.some((item) => trackOf(item).name)) return undefined;
  if (!saved && source.prefix) {
    throw new Unreadable('It is a listening history. Choose it alone to make a playlist of it.');
  }
  items.forEach((item, index) => songOf(tracks, `track ${index + 1}`, item));
  return tracks.asPlaylist('spotify-json');
}
