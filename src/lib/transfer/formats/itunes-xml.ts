import type { Contents, Item, TrackList } from '../contents';
import type { Source } from '../findings';
import { pathOfUri } from '../music/locations';
import { trackList, Tracks } from '../music/tracks';
import { quoted, Unreadable } from '../unreadable';
import { isObject, objectOf, objectsOf, textOf, type JsonObject } from './json-values';
import { warnLeftOut } from './left-out';
import { walkXml } from './xml';

const NOT_SONGS = {
  Podcast: 'a podcast',
  Movie: 'a film',
  'TV Show': 'a TV show',
  Audiobook: 'an audiobook',
  iTunesU: 'an iTunes U lesson'
};

const OTHER_FILES: readonly [RegExp, string][] = [
  [/\.(m4b|aax?)$/i, NOT_SONGS.Audiobook],
  [/\.(pdf|epub)$/i, 'a book or a booklet'],
  [/\.ipa$/i, 'an app']
];

/** Built-in lists are named in the library's language, so only these keys give them away. */
const BUILT_IN = [
  'Master',
  'Distinguished Kind',
  'Folder',
  'Music',
  'Movies',
  'TV Shows',
  'Podcasts',
  'Videos',
  'iTunesU',
  'Audiobooks',
  'Purchased Music',
  'Party Shuffle'
];

/** The keys that `songOf` reads, and those by which iTunes only keeps track of its files. */
const ACCOUNTED_FOR =
  /^(Name|Artist|Album|Genre|Year|Total Time|Location|Track ID|Persistent ID|Track Type|(File|Library) Folder Count)$/;

function unreadKeys(track: JsonObject): string[] {
  const isArtist = (key: string): boolean =>
    key === 'Album Artist' && (!track.Artist || track.Artist === track[key]);
  return Object.keys(track).filter(
    (key) => track[key] && !ACCOUNTED_FOR.test(key) && !isArtist(key)
  );
}

/** Every value but `true` and `false` is left as text. */
function parsePropertyList(xml: string): JsonObject {
  const root: unknown[] = [];
  const open: { into: unknown[] | Record<string, unknown>; key: string }[] = [
    { into: root, key: '' }
  ];
  const add = (value: unknown): void => {
    const top = open.at(-1);
    if (Array.isArray(top?.into)) top.into.push(value);
    else if (top && top.key !== '__proto__') top.into[top.key] = value;
  };
  walkXml(xml, {
    open(path) {
      const name = path.at(-1);
      if (name !== 'dict' && name !== 'array') return;
      const into = name === 'dict' ? {} : [];
      add(into);
      open.push({ into, key: '' });
    },
    close(path, text) {
      const [name, top] = [path.at(-1), open.at(-1)];
      if (name === 'dict' || name === 'array') open.pop();
      // The colon keeps tracks in the file's order: an object sorts keys that are whole numbers.
      else if (name === 'key' && top) top.key = /^\d+$/.test(text) ? `:${text}` : text.trim();
      else add(name === 'true' || (name !== 'false' && text));
    }
  });
  return objectOf(root[0]);
}

function songOf(tracks: Tracks, where: string, track: JsonObject): Item | undefined {
  const name = textOf(track.Name);
  const other =
    Object.entries(NOT_SONGS).find(([key]) => track[key] === true)?.[1] ??
    OTHER_FILES.find(([ending]) => ending.test(textOf(track.Location)))?.[1];
  if (other) return tracks.source.skip(where, `${quoted(name)} is ${other}, not a song.`);
  return tracks.add(where, {
    name,
    artist: textOf(track.Artist) || textOf(track['Album Artist']),
    album: textOf(track.Album),
    genre: textOf(track.Genre),
    year: Number(textOf(track.Year)),
    seconds: Number(textOf(track['Total Time'])) / 1_000,
    location: pathOfUri(textOf(track.Location))
  });
}

export function readItunesXml(source: Source, xml: string): Contents {
  const library = parsePropertyList(xml);
  if (!isObject(library.Tracks)) {
    throw new Unreadable('It is a property list without tracks, not an iTunes library.');
  }
  const tracks = new Tracks(source);
  const songs = new Map<string, Item | undefined>();
  const leftOut = new Set<string>();
  for (const [key, track] of Object.entries(library.Tracks)) {
    const id = textOf(objectOf(track)['Track ID']).trim() || key.slice(1);
    songs.set(id, songOf(tracks, `track ${id}`, objectOf(track)));
    if (songs.get(id)) for (const detail of unreadKeys(objectOf(track))) leftOut.add(detail);
  }
  warnLeftOut(source, 'songs', leftOut);

  const playlists = objectsOf(library.Playlists).flatMap((list): TrackList | [] => {
    const name = textOf(list.Name);
    const members = objectsOf(list['Playlist Items']);
    if (BUILT_IN.some((key) => list[key]) || list.Visible === false) return [];
    const listed = members.flatMap((member, index) => {
      const id = textOf(member['Track ID']).trim();
      if (!songs.has(id)) {
        source.skip(`playlist ${quoted(name)}, entry ${index + 1}`, `The file has no track ${id}.`);
      }
      return songs.get(id) ?? [];
    });
    // Every library comes with smart lists, and most of those never hold a song.
    if (!listed.length && 'Smart Info' in list) return [];
    return trackList(source, listed, name, textOf(list.Description));
  });
  return { format: 'itunes-xml', items: tracks.items, playlists };
}
