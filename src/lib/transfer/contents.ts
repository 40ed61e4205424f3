import type { Content } from '$lib/model/files/attachment';
import type { Fields, RecordId } from '$lib/model/record';

export const FORMAT_LABELS = {
  names: 'File names',
  audio: 'Audio files',
  m3u: 'M3U playlist',
  pls: 'PLS playlist',
  xspf: 'XSPF playlist',
  'itunes-xml': 'iTunes or Apple Music library',
  'itunes-text': 'iTunes or Apple Music list',
  'spotify-json': 'Spotify account data',
  rekordbox: 'rekordbox library',
  exportify: 'Exportify CSV',
  tunemymusic: 'TuneMyMusic CSV',
  soundiiz: 'Soundiiz CSV',
  csv: 'CSV table',
  tsv: 'Tab-separated table',
  xlsx: 'Excel workbook',
  xls: 'Excel 97–2003 workbook',
  ods: 'OpenDocument spreadsheet',
  json: 'JSON table',
  vcard: 'vCard address book',
  satchel: 'Satchel export'
} as const;

export type Format = keyof typeof FORMAT_LABELS;

/** A record as a file describes it. It has no id until the plan finds or creates it. */
export interface Item {
  readonly kind: string;
  readonly where: string;
  /** Valid values of the fields that are not links. */
  readonly fields: Fields;
  readonly links: Readonly<Record<string, readonly Item[]>>;
  /** It is only named by another row, so the same name means the same record. */
  readonly mentioned?: boolean;
  /** The record in the library that it is known to be. */
  readonly id?: RecordId;
  /** Fields that the file leaves open, and whose values are stand-ins. They overwrite nothing. */
  readonly guessed?: readonly string[];
  /** Fields that the row says are empty. Only an update by key acts on that. */
  readonly emptied?: readonly string[];
}

/** Rows of this kind update the record that has their value in this field. */
export interface Match {
  readonly kind: string;
  readonly field: string;
}

export interface TrackList {
  readonly name: string;
  readonly description?: string;
  /** In order, with repeats. */
  readonly songs: readonly Item[];
}

/** A record with its id, as an export holds it and as a plan creates it. */
export interface PlainRecord {
  readonly id: RecordId;
  readonly kind: string;
  readonly fields: Fields;
  readonly deleted?: boolean;
}

/** Bytes for an attachment, whose hash has been worked out. */
export interface ImportedFile extends Content {
  blob(): Promise<Blob>;
}

/** Bytes that are read only when they are saved, so that a preview of many gigabytes is quick. */
export interface UnreadFile {
  readonly name: string;
  readonly type: string;
  readonly size: number;
  blob(): Promise<Blob>;
}

/** What an audio file brings for its song besides the details. */
export interface SongFiles {
  readonly song: Item;
  readonly audio: UnreadFile;
  readonly keepsAudio: boolean;
  /** The songs of an album share one. */
  readonly cover?: UnreadFile;
}

/** What one file, or one sheet of it, holds. */
export interface Contents {
  readonly format: Format;
  readonly items: readonly Item[];
  readonly playlists?: readonly TrackList[];
  readonly records?: readonly PlainRecord[];
  readonly files?: readonly ImportedFile[];
  readonly songFiles?: readonly SongFiles[];
  readonly match?: Match;
  /** It is someone's own table, in which every cell counts, and not a player's list of tracks. */
  readonly isTable?: boolean;
}
