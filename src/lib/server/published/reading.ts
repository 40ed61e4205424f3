import { publicRecords, type PublicRecord } from '$lib/model/public';
import { Reader } from '$lib/model/reader';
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
    const reader = new Reader(schema, partial);
    let records: PublicRecord[];
    do {
      const root = partial.get(row.record);
      records = root ? publicRecords(reader, root) : [];
    } while (await partial.load());
    return records.length ? { publisher: publisherOf(row), records } : undefined;
  });
}
