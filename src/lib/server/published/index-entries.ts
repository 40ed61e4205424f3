import type { SpaceId, StoredRecord } from '$lib/model/record';
import type { RecordSource } from '$lib/model/source';
import type { Queries } from '../database/tables';

/** Keeps the table of public addresses in step with a commit. Most commits cost it no query. */
export async function indexPublications(
  db: Queries,
  space: SpaceId,
  before: RecordSource,
  changed: readonly StoredRecord[]
): Promise<void> {
  for (const { id: record, kind, author: account, published: slug, updated: at } of changed) {
    if (slug === before.get(record)?.published) continue;
    await db
      .deleteFrom('publications')
      .where('space', '=', space)
      .where('record', '=', record)
      .execute();
    if (!slug || !account) continue;
    await db
      .insertInto('publications')
      .values({ space, record, account, kind, slug, at })
      .execute();
  }
}
