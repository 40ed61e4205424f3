import {
  duration,
  number,
  partOf,
  position,
  reference,
  referenceSet,
  text
} from '$lib/model/fields';
import { kind, type Collection, type RecordOf } from '$lib/model/kind';

export const artist = kind({
  name: 'artist',
  singular: 'artist',
  plural: 'artists',
  path: 'artists',
  slugged: true,
  unique: ['name'],
  public: ['name'],
  fields: { name: text('Name', { required: true }) }
});

export const genre = kind({
  name: 'genre',
  singular: 'genre',
  plural: 'genres',
  path: 'genres',
  slugged: true,
  unique: ['name'],
  fields: { name: text('Name', { required: true }) }
});

export const song = kind({
  name: 'song',
  singular: 'song',
  plural: 'songs',
  path: 'songs',
  slugged: true,
  public: ['name', 'artist', 'featured', 'album', 'year', 'duration'],
  identity: { same: ['name', 'artist'], unless: ['album'] },
  fields: {
    name: text('Name', { required: true, aliases: ['track name', 'title', 'track'] }),
    artist: reference('Artist', 'artist', { aliases: ['performer', 'band', 'album artist'] }),
    genres: referenceSet('Genres', 'genre', { aliases: ['artist genres', 'style'] }),
    featured: referenceSet('Featuring', 'artist'),
    album: text('Album'),
    year: number('Year', { min: 1, max: 9999, whole: true, aliases: ['release date'] }),
    duration: duration('Duration', {
      hint: 'Minutes and seconds, like 3:45.',
      aliases: ['length', 'time']
    }),
    location: text('Location', {
      style: 'location',
      hint: 'A web link or a file path.',
      aliases: ['path', 'url']
    })
  },
  form: {
    links: {
      artist: { by: 'name', label: 'Artist Name' },
      genres: { create: 'New genre' },
      featured: { by: 'name' }
    }
  },
  summary: ['artist', 'album'],
  sorts: ['artist', 'album', 'year', 'duration'],
  filters: ['genres']
});

export const playlist = kind({
  name: 'playlist',
  singular: 'playlist',
  plural: 'playlists',
  path: 'playlists',
  slugged: true,
  publishable: true,
  public: ['name', 'description'],
  fields: {
    name: text('Name', { required: true }),
    description: text('Description', { style: 'paragraphs', merges: true })
  }
});

export const entry = kind({
  name: 'entry',
  singular: 'playlist entry',
  plural: 'playlist entries',
  public: ['song'],
  fields: {
    playlist: partOf('Playlist', 'playlist'),
    song: partOf('Song', 'song'),
    position: position('Position')
  }
});

export const collection: Collection = {
  name: 'music',
  label: 'Music',
  rank: 20,
  startsOn: true,
  kinds: [artist, genre, song, playlist, entry]
};

export type Artist = RecordOf<typeof artist>;
export type Genre = RecordOf<typeof genre>;
export type Song = RecordOf<typeof song>;
export type Playlist = RecordOf<typeof playlist>;
export type Entry = RecordOf<typeof entry>;
