import {
  choice,
  duration,
  number,
  partOf,
  position,
  reference,
  referenceSet,
  text,
  textSet
} from '$lib/model/fields';
import { kind, type Collection, type RecordOf } from '$lib/model/kind';
import { albumKeyOf } from './album-key';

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
  identity: { same: ['name', 'artist'], unless: ['album', 'discNumber', 'trackNumber'] },
  keptWith: (links, record): string[] => [
    albumKeyOf(links, record),
    ...links.referring(entry, 'song', record.id).map(({ fields }) => String(fields.playlist))
  ],
  fields: {
    name: text('Name', { required: true, aliases: ['track name', 'title', 'track'] }),
    artist: reference('Artist', 'artist', { aliases: ['performer', 'band', 'album artist'] }),
    genres: referenceSet('Genres', 'genre', { aliases: ['artist genres', 'style'] }),
    featured: referenceSet('Featuring', 'artist'),
    album: text('Album'),
    albumArtist: text('Album artist', {
      detailOf: 'album',
      hint: 'If the album is not by the song’s artist alone.'
    }),
    trackNumber: number('Track number', {
      detailOf: 'album',
      aliases: ['track no', 'number on album'],
      min: 1,
      max: 9999,
      whole: true
    }),
    discNumber: number('Disc number', {
      detailOf: 'album',
      aliases: ['disc'],
      min: 1,
      max: 999,
      whole: true
    }),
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
  noTable: true,
  fields: {
    playlist: partOf('Playlist', 'playlist'),
    song: partOf('Song', 'song'),
    position: position('Position')
  }
});

// These two are in the personal space and their songs may be in any, so they hold ids as text.

/** It is turned off and never deleted, so that it stays out of the trash. */
export const favourite = kind({
  name: 'favourite',
  singular: 'favourite',
  plural: 'favourites',
  noTable: true,
  unique: ['song'],
  fields: {
    song: text('Song', { required: true, internal: true }),
    value: choice('Value', { on: 'On', off: 'Off' }, { required: true, internal: true })
  }
});

/** Many plays in one record, since opening the app takes time for each record. */
export const playLog = kind({
  name: 'playLog',
  singular: 'list of plays',
  plural: 'lists of plays',
  noTable: true,
  fields: { plays: textSet('Plays', { internal: true }) }
});

export const collection: Collection = {
  name: 'music',
  label: 'Music',
  rank: 20,
  startsOn: true,
  kinds: [artist, genre, song, playlist, entry, favourite, playLog]
};

export type Artist = RecordOf<typeof artist>;
export type Genre = RecordOf<typeof genre>;
export type Song = RecordOf<typeof song>;
export type Playlist = RecordOf<typeof playlist>;
export type Entry = RecordOf<typeof entry>;
