import { playlist, song } from '$lib/collections/music/kinds';
import { limits } from '$lib/model/limits';
import type { Contents, Format, Item, TrackList } from '../contents';
import type { Source } from '../findings';
import { checkedItem, Mentions } from '../item';
import { cleanLine, cleanText, wellFormed } from '../text/clean';
import { requireFewRows } from '../unreadable';

/** A song as the playlist formats describe it, in their own text. */
export interface Track {
  readonly name?: string;
  readonly artist?: string;
  readonly featured?: readonly string[];
  readonly genre?: string;
  readonly moreGenres?: readonly string[];
  readonly album?: string;
  readonly albumArtist?: string;
  readonly trackNumber?: number;
  readonly discNumber?: number;
  readonly year?: number;
  /** Zero, a negative number and NaN all stand for an unknown length. */
  readonly seconds?: number;
  readonly location?: string;
}

/** A playlist, named as the file says or else after the file. */
export function trackList(
  source: Source,
  songs: readonly Item[],
  name = '',
  description = ''
): TrackList {
  const full = cleanLine(name) || cleanLine(source.title) || `Imported ${playlist.singular}`;
  const about = cleanText(description);
  if (full.length > limits.line || about.length > limits.paragraphs) {
    source.warn('', 'A playlist’s name or description is too long, and is cut short.');
  }
  return {
    name: wellFormed(full.slice(0, limits.line)),
    description: wellFormed(about.slice(0, limits.paragraphs)) || undefined,
    songs
  };
}

/** Gathers the songs of one file. */
export class Tracks {
  readonly items: Item[] = [];
  readonly #mentions: Mentions;

  constructor(readonly source: Source) {
    this.#mentions = new Mentions(source);
  }

  /** The song, unless it had to be skipped. */
  add(where: string, track: Track): Item | undefined {
    const named = (kind: string, name = ''): Item[] =>
      this.#mentions.of(kind, where, { name: cleanLine(name) });
    const { seconds = 0, featured = [], moreGenres = [] } = track;
    const item = checkedItem(this.source, song, where, {
      fields: {
        name: cleanLine(track.name ?? ''),
        album: cleanLine(track.album ?? ''),
        albumArtist:
          track.albumArtist === track.artist ? undefined : cleanLine(track.albumArtist ?? ''),
        trackNumber: track.trackNumber || undefined,
        discNumber: track.discNumber || undefined,
        year: track.year || undefined,
        duration: seconds > 0 ? Math.round(seconds) : undefined,
        location: cleanLine(track.location ?? '')
      },
      links: {
        artist: named('artist', track.artist),
        featured: featured.flatMap((name) => named('artist', name)),
        genres: [track.genre, ...moreGenres].flatMap((name) => named('genre', name))
      }
    });
    if (item) requireFewRows(this.items.push(item));
    return item;
  }

  /** For a file that is one playlist. */
  asPlaylist(format: Format, name?: string, description?: string): Contents {
    const { source, items } = this;
    const playlists = items.length || name ? [trackList(source, items, name, description)] : [];
    return { format, items, playlists };
  }
}
