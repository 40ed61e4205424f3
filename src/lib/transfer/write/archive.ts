import type { StoredRecord } from '$lib/model/record';
import { ARCHIVE_FORMAT, ARCHIVE_VERSION } from '../formats/archive';
import { oldestFirst } from '../plan/pool';

/** The records as JSON that imports back, oldest first and one to a line. */
export function writeArchive(records: Iterable<StoredRecord>, exportedAt: Date): string {
  const lines = [...records]
    .filter(({ state }) => state !== 'merged' && state !== 'purged')
    .sort(oldestFirst)
    .map(({ id, kind, fields, state }) =>
      JSON.stringify({ id, kind, fields, deleted: state === 'deleted' || undefined })
    );
  const about = JSON.stringify({ format: ARCHIVE_FORMAT, version: ARCHIVE_VERSION, exportedAt });
  return `${about.slice(0, -1)},"records":[\n${lines.join(',\n')}\n]}\n`;
}
