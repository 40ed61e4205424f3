import type { Contents, Item } from '../contents';
import type { Source } from '../findings';
import { splitLabel } from '../music/labels';
import { percentDecoded } from '../music/locations';
import { trackList, Tracks, type Track } from '../music/tracks';
import { unescaped } from '../text/entities';
import { quoted, Unreadable } from '../unreadable';
import { isObject, objectOf, objectsOf, textOf, type JsonObject } from './json-values';
import { warnLeftOut } from './left-out';

/** The keys that `trackOf` and `songOf` read. */
const READ = /^((track|artist|album)(Name)?|master_metadata_\w+_name|localTrack)$/;

/** What people know the other keys as. */
const KNOWN_AS: readonly [RegExp, string][] = [
  [/^(uri|trackUri|spotify_track_uri)$/, 'Spotify links'],
  [/^addedDate$/, 'dates added'],
  [/^(endTime|ts)$/, 'times of playing'],
  [/^ms_?played$/i, 'lengths played']
];

/** The folders of Spotify's downloads, and the files in them that have lists of other things. */
const ACCOUNT_DATA =
  /(^|\/)((my_spotify_data|Spotify (Account|Extended|Technical))[^/]*\/|MyData\/|(SearchQueries|Marquee|Streaming_?History|Wrapped\d|YourSoundCapsule|YourLibrary)[^/]*$)/i;

/** Whoever chooses the whole download wants its music, and no list of their searches. */
export const isBesideSpotifyMusic = ({ prefix, path }: Source): boolean =>
  !!prefix && ACCOUNT_DATA.test(path);

function unreadKeys(data: JsonObject): string[] {
  return Object.keys(data)
    .filter((key) => data[key] && !READ.test(key))
    .map((key) => KNOWN_AS.find(([keys]) => keys.test(key))?.[1] ?? key);
}

/** Someone's own table may have a column called "track" too, and would lose its others. */
const isSpotifys = (item: JsonObject): boolean =>
  !!trackOf(item).name &&
  (['msPlayed', 'ms_played'].some((key) => key in item) ||
    textOf(item.uri ?? item.trackUri).startsWith('spotify:') ||
    Object.keys(item).every((key) => READ.test(key)));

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
  const leftOut = new Set<string>();
  const add = (where: string, item: JsonObject): Item | undefined => {
    const song = songOf(tracks, where, item);
    const details = song ? [item, objectOf(item.track)].flatMap(unreadKeys) : [];
    for (const detail of details) leftOut.add(detail);
    return song;
  };
  const { playlists: lists, tracks: saved } = objectOf(json);
  // Other programs have a list called playlists too, and would yield empty ones.
  if (Array.isArray(lists) && (!lists.length || objectsOf(lists).some(({ items }) => items))) {
    const playlists = objectsOf(lists).map((list) => {
      const name = textOf(list.name);
      const songs = objectsOf(list.items).flatMap(
        (item, index) => add(`playlist ${quoted(name)}, item ${index + 1}`, item) ?? []
      );
      return trackList(source, songs, name, unescaped(textOf(list.description)));
    });
    warnLeftOut(source, 'songs', leftOut);
    return { format: 'spotify-json', items: tracks.items, playlists };
  }

  const items = objectsOf(saved ?? json);
  if (!items.some(isSpotifys)) return undefined;
  if (!saved && source.prefix) {
    throw new Unreadable('It is a listening history. Choose it alone to make a playlist of it.');
  }
  items.forEach((item, index) => add(`track ${index + 1}`, item));
  warnLeftOut(source, 'songs', leftOut);
  return tracks.asPlaylist('spotify-json');
}
