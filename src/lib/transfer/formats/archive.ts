// The JSON file that holds everything. `write/archive.ts` writes it.
import { isId, type Fields } from '$lib/model/record';
import type { Contents, PlainRecord } from '../contents';
import type { Source } from '../findings';
import { Unreadable } from '../unreadable';
import { isObject, objectsOf, type JsonObject } from './json-values';

export const ARCHIVE_FORMAT = 'satchel';
/** Version 2 adds lists, fields and choices of people's own, and version 3 attachments. */
export const ARCHIVE_VERSION = 3;

/** Only the shape is checked here. The plan checks the values, against the kinds. */
export function readArchive(source: Source, archive: JsonObject): Contents {
  const version = Number(archive.version);
  if (version > ARCHIVE_VERSION) {
    throw new Unreadable(
      `It is a version ${version} export, and this app reads up to version ${ARCHIVE_VERSION}. Update the app first.`
    );
  }
  if (![1, 2, 3].includes(version) || !Array.isArray(archive.records)) {
    throw new Unreadable('It is a damaged Satchel export: its version or its records are missing.');
  }
  const records = objectsOf(archive.records).flatMap((record, index): PlainRecord | [] => {
    const { id, kind, fields, deleted } = record;
    if (isId(id) && typeof kind === 'string' && isObject(fields)) {
      return { id, kind, fields: fields as Fields, deleted: deleted === true };
    }
    return source.skip(`record ${index + 1}`, 'Its id, its kind or its fields are missing.') ?? [];
  });
  return { format: 'satchel', items: [], records };
}
