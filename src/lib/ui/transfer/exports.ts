// The writers are loaded when a button is pressed, so that no list page carries them.
import type { Playlist } from '$lib/collections/music/kinds';
import { localDay } from '$lib/model/calendar';
import type { Kind } from '$lib/model/kind';
import type { StoredRecord } from '$lib/model/record';
import type { App } from '../app.svelte';
import { download } from '../download';

const TYPES = {
  json: 'application/json',
  csv: 'text/csv;charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  m3u8: 'audio/x-mpegurl;charset=utf-8',
  xspf: 'application/xspf+xml'
};

export type PlaylistFormat = 'm3u8' | 'xspf' | 'csv';

/** File systems allow 255 bytes for a name, and a character takes up to four. */
const LONGEST_NAME = 60;

async function offer(
  app: App,
  name: string,
  format: keyof typeof TYPES,
  write: () => Promise<BlobPart>
): Promise<void> {
  try {
    download(
      `${[...name].slice(0, LONGEST_NAME).join('')}.${format}`,
      TYPES[format],
      await write()
    );
  } catch (error) {
    app.toasts.problem(`Nothing was exported: ${(error as Error).message}`);
  }
}

export function exportRecords(
  app: App,
  records: readonly StoredRecord[],
  name = 'satchel'
): Promise<void> {
  const now = new Date();
  return offer(app, `${name}-${localDay(now)}`, 'json', async () =>
    (await import('$lib/transfer/write/archive')).writeArchive(records, now, app.reader.source)
  );
}

/** @param shown names the columns, if not all are wanted. */
export function exportList(
  app: App,
  kind: Kind,
  records: readonly StoredRecord[],
  format: 'csv' | 'xlsx',
  shown?: readonly string[]
): Promise<void> {
  return offer(app, kind.plural, format, async () => {
    const { columnsOf } = await import('$lib/transfer/write/columns');
    const write =
      format === 'csv'
        ? (await import('$lib/transfer/write/csv')).writeCsv
        : (await import('$lib/transfer/write/xlsx')).writeXlsx;
    return write(app.reader, kind, records, columnsOf(app.reader, kind, shown));
  });
}

export function exportTable(app: App, name: string, rows: (string | number)[][]): Promise<void> {
  return offer(app, name, 'csv', async () =>
    (await import('$lib/transfer/write/csv')).writeTable(rows)
  );
}

export function exportPlaylist(
  app: App,
  playlist: Playlist,
  format: PlaylistFormat
): Promise<void> {
  return offer(app, playlist.fields.name, format, async () => {
    const { writeM3u8, writeXspf, writePlaylistCsv } = await import('$lib/transfer/write/playlist');
    return { m3u8: writeM3u8, xspf: writeXspf, csv: writePlaylistCsv }[format](
      app.reader,
      playlist
    );
  });
}
