import type { Kind } from '$lib/model/kind';
import { membersOf, type SpaceId, type StoredRecord } from '$lib/model/record';
import type { Schema } from '$lib/model/schema';
import type { RecordSource } from '$lib/model/source';
import { insertRows } from '../database/json-rows';
import type { Queries } from '../database/tables';

/** The public fields that many records can agree in, such as tags. */
export const countedFields = (kind: Kind): string[] =>
  (kind.public ?? []).filter((name) => /^(textSet|choice)$/.test(kind.fields[name]?.type ?? ''));

/** Keeps the tables of published records in step with a commit. Most commits cost it no query. */
export async function indexPublications(
  db: Queries,
  { schema, space }: { schema: Schema; space: SpaceId },
  before: RecordSource,
  changed: readonly StoredRecord[]
): Promise<void> {
  for (const now of changed) {
    const { id: record, kind, author: account, published: slug, updated: at } = now;
    const earlier = before.get(record)?.published;
    if (earlier) {
      // Its values go with it, by the foreign key.
      await db
        .deleteFrom(slug === earlier ? 'published_values' : 'publications')
        .where('space', '=', space)
        .where('record', '=', record)
        .execute();
    }
    if (!slug || !account) continue;
    if (slug !== earlier) {
      await db
        .insertInto('publications')
        .values({ space, record, account, kind, slug, at })
        .execute();
    }
    const values = countedFields(schema.get(kind).kind).flatMap((field) =>
      membersOf(now.fields[field]).map((value) => ({ space, record, field, value }))
    );
    if (values.length) await insertRows(db, 'published_values', values).execute();
  }
}
