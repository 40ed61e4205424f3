import { choicesOf, ownFieldsOf } from '$lib/model/definitions/operations';
import { schemaOf } from '$lib/model/definitions/space-schema';
import { publicRecords, type PublicRecord } from '$lib/model/public';
import { Reader } from '$lib/model/reader';
import type { StoredRecord } from '$lib/model/record';
import type { Schema } from '$lib/model/schema';
import type { RecordSource } from '$lib/model/source';
import type { Services } from '../services';
import { PartialSpace } from '../sync/partial-space';
import { publications, publisherOf, type Publisher } from './catalogue';

/** The segments of a public page's address. */
export interface PublicName {
  readonly username: string;
  readonly path: string;
  readonly slug: string;
}

export interface Published {
  readonly publisher: Publisher;
  readonly records: readonly PublicRecord[];
}

/** The kind's own fields that may show, and their choices. */
function publicDefinitions(schema: Schema, source: RecordSource, kind: string): StoredRecord[] {
  const reader = new Reader(schema, source);
  const fields = ownFieldsOf(reader, kind).filter(({ fields }) => fields.public);
  return [...fields, ...fields.flatMap(({ id }) => choicesOf(reader, id))];
}

/** It looks only among what is published, so a private record takes the path of a missing one. */
export function readPublished(
  services: Services,
  { username, path, slug }: PublicName
): Promise<Published | undefined> {
  const { schema, database } = services;
  const kind = schema.kinds.find((one) => one.path === path)?.name ?? '';
  return database.read(async (db) => {
    const row = await publications(services, db, { username, kind })
      .select(['spaces.id', 'bytes', 'record', 'username', 'display_name'])
      .where('slug', '=', slug.normalize('NFC'))
      .orderBy('at')
      .executeTakeFirst();
    if (!row) return undefined;

    const partial = new PartialSpace(db, row);
    let records: PublicRecord[];
    do {
      const root = partial.get(row.record);
      const space = schemaOf(schema, partial, publicDefinitions(schema, partial, kind));
      records = root ? publicRecords(new Reader(space, partial), root) : [];
    } while (await partial.load());
    return records.length ? { publisher: publisherOf(row), records } : undefined;
  });
}
