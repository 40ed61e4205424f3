// A playlist file that comes with its audio files names them by path.
import type { Contents, Item } from '../contents';
import { segmentsOf } from './locations';

export const isPlaylistFile = (path: string): boolean => /\.(m3u8?|pls|xspf)$/i.test(path);

/** File systems differ in case, and in how they store accents. */
const partsOf = (path: string): string[] => segmentsOf(path.normalize('NFC').toLowerCase());

function resolved(parts: readonly string[]): string[] {
  const path: string[] = [];
  for (const part of parts) {
    if (part === '..') path.pop();
    else if (part !== '.') path.push(part);
  }
  return path;
}

export class SongsByPath {
  readonly #byPath = new Map<string, Item>();
  /** Under every ending of their paths, since a playlist may have been written on another machine. */
  readonly #byEnding = new Map<string, Item[]>();

  constructor(songs: readonly Item[]) {
    for (const song of songs) {
      const parts = partsOf(String(song.fields.location));
      this.#byPath.set(parts.join('/'), song);
      for (const start of parts.keys()) {
        const ending = parts.slice(start).join('/');
        this.#byEnding.set(ending, [...(this.#byEnding.get(ending) ?? []).slice(0, 1), song]);
      }
    }
  }

  /** What a playlist at this path holds, with those songs in place of the entries that name them. */
  into(contents: Contents, path: string): Contents {
    const folder = partsOf(path).slice(0, -1);
    const found = new Map(contents.items.map((item) => [item, this.#find(folder, item)]));
    return {
      ...contents,
      items: contents.items.filter((item) => !found.get(item)),
      playlists: contents.playlists?.map((list) => ({
        ...list,
        songs: list.songs.map((item) => found.get(item) ?? item)
      }))
    };
  }

  #find(folder: readonly string[], { kind, fields: { location = '' } }: Item): Item | undefined {
    const parts = kind === 'song' ? partsOf(String(location)) : [];
    const exact = this.#byPath.get(resolved([...folder, ...parts]).join('/'));
    if (exact) return exact;
    const [song, another] =
      parts.map((_, start) => this.#byEnding.get(parts.slice(start).join('/'))).find(Boolean) ?? [];
    return another ? undefined : song;
  }
}
