// The writers are loaded when a button is pressed, so that no list page carries them.
import type { Playlist } from '$lib/collections/music/kinds';
import { localDay } from '$lib/model/calendar';
import { isAttachment } from '$lib/model/files/attachment';
import type { Kind } from '$lib/model/kind';
import type { StoredRecord } from '$lib/model/record';
import { counted } from '$lib/model/text';
import type { App } from '../app.svelte';
import { download } from '../download';
import { whyNotOpened } from '../files/opening';

const TYPES = {
  json: 'application/json',
  zip: 'application/zip',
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

/** Files that are not on the device are fetched. @param onProgress is told the share that is done. */
export function exportWithFiles(
  app: App,
  records: readonly StoredRecord[],
  onProgress: (share: number) => void
): Promise<void> {
  const { files, reader, toasts } = app;
  const now = new Date();
  return offer(app, `satchel-${localDay(now)}`, 'zip', async () => {
    const { writeArchive } = await import('$lib/transfer/write/archive');
    const { writeZip } = await import('$lib/transfer/write/zip');
    const attachments = records.filter(isAttachment);
    const lacking = new Map<StoredRecord, string>();
    const archive = writeArchive(records, now, reader.source, true);
    const zip = await writeZip(archive, attachments, (content, one, index) => {
      onProgress(index / attachments.length);
      const name = content.hash === one.fields.hash ? one.fields.name : undefined;
      return files.open(content, name).catch((error) => void lacking.set(one, whyNotOpened(error)));
    });
    const [[first, why] = []] = lacking;
    if (first)
      toasts.problem(
        `The export lacks ${counted(lacking.size, 'file')}. “${first.fields.name}”: ${why}`
      );
    return zip;
  });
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
