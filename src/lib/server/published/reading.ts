import { choicesOf, ownFieldsOf } from '$lib/model/definitions/operations';
import { schemaOf } from '$lib/model/definitions/space-schema';
import type { Hash } from '$lib/model/files/attachment';
import { publicPictures, type PublicPicture } from '$lib/model/files/public-pictures';
import { publicRecords, type PublicRecord } from '$lib/model/public';
import { Reader } from '$lib/model/reader';
import type { SpaceId, StoredRecord } from '$lib/model/record';
import type { Schema } from '$lib/model/schema';
import type { RecordSource } from '$lib/model/source';
import type { Queries } from '../database/tables';
import { storedFile, type StoredFile } from '../files/download';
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
  /** None unless its author chose to show them. */
  readonly pictures: readonly PublicPicture[];
}

/** The kind's own fields that may show, and their choices. */
function publicDefinitions(schema: Schema, source: RecordSource, kind: string): StoredRecord[] {
  const reader = new Reader(schema, source);
  const fields = ownFieldsOf(reader, kind).filter(({ fields }) => fields.public);
  return [...fields, ...fields.flatMap(({ id }) => choicesOf(reader, id))];
}

/** It looks only among what is published, so a private record takes the path of a missing one. */
async function find(
  services: Services,
  db: Queries,
  { username, path, slug }: PublicName
): Promise<{ space: SpaceId; published: Published } | undefined> {
  const { schema } = services;
  const kind = schema.kinds.find((one) => one.path === path)?.name ?? '';
  const row = await publications(services, db, { username, kind })
    .select(['spaces.id', 'number', 'bytes', 'record', 'username', 'display_name'])
    .where('slug', '=', slug.normalize('NFC'))
    .orderBy('at')
    .executeTakeFirst();
  if (!row) return undefined;

  const partial = new PartialSpace(db, row);
  let records: PublicRecord[];
  let pictures: PublicPicture[];
  do {
    const root = partial.get(row.record);
    const space = schemaOf(schema, partial, publicDefinitions(schema, partial, kind));
    const reader = new Reader(space, partial);
    records = root ? publicRecords(reader, root) : [];
    pictures = root ? publicPictures(reader, root) : [];
  } while (await partial.load());
  if (records.length)
    return { space: row.id, published: { publisher: publisherOf(row), records, pictures } };
}

export const readPublished = (
  services: Services,
  name: PublicName
): Promise<Published | undefined> =>
  services.database.read(async (db) => (await find(services, db, name))?.published);

/** Only one that the public page shows at this moment, and whose bytes are a picture. */
export function publishedPicture(
  services: Services,
  name: PublicName,
  hash: Hash
): Promise<StoredFile | undefined> {
  return services.database.read(async (db) => {
    const found = await find(services, db, name);
    const isShown = found?.published.pictures.some((one) =>
      [one.hash, one.thumbnail].includes(hash)
    );
    const file = found && isShown ? await storedFile(db, found.space, hash) : undefined;
    return file?.type.startsWith('image/') ? file : undefined;
  });
}
