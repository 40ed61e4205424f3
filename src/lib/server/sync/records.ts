import type { SpaceId, StoredRecord } from '$lib/model/record';
import type { Schema } from '$lib/model/schema';
import { inSlices, type Queries, type Tables } from '../database/tables';
import type { PartialSpace } from './partial-space';
import { storedValue } from './lookups';

type Lookup = Tables['lookups'];

const upsertRecords = (db: Queries, rows: Tables['records'][]): Promise<unknown> =>
  db
    .insertInto('records')
    .values(rows)
    .onConflict((conflict) =>
      conflict.columns(['space', 'id']).doUpdateSet(({ ref }) => ({
        seq: ref('excluded.seq'),
        bytes: ref('excluded.bytes'),
        data: ref('excluded.data')
      }))
    )
    .execute();

/** The index entries that `record` has and `other`, an earlier or later state of it, lacks. */
function lookupsOnlyIn(
  schema: Schema,
  space: SpaceId,
  record: StoredRecord | undefined,
  other: StoredRecord | undefined
): Lookup[] {
  if (!record) return [];
  return (schema.findOrBare(record.kind)?.indexes ?? []).flatMap((index) => {
    const values = new Set(index.values(record));
    if (other?.kind === record.kind) for (const value of index.values(other)) values.delete(value);
    return [...values].map((value) => ({
      space,
      name: index.name,
      value: storedValue(value),
      record: record.id
    }));
  });
}

/** Stores changed records with their index entries. Returns by how many bytes the space grew. */
export async function writeRecords(
  db: Queries,
  { schema, space, seq }: { schema: Schema; space: SpaceId; seq: number },
  before: PartialSpace,
  changed: readonly StoredRecord[]
): Promise<number> {
  const rows = changed.map((record) => {
    const data = JSON.stringify(record);
    return { space, id: record.id, seq, bytes: Buffer.byteLength(data), data };
  });
  for (const slice of inSlices(rows)) await upsertRecords(db, slice);

  const gone = changed.flatMap((now) => lookupsOnlyIn(schema, space, before.get(now.id), now));
  for (const lookup of gone) {
    await db
      .deleteFrom('lookups')
      .where((where) => where.and(lookup))
      .execute();
  }
  const added = changed.flatMap((now) => lookupsOnlyIn(schema, space, now, before.get(now.id)));
  for (const slice of inSlices(added)) await db.insertInto('lookups').values(slice).execute();

  return rows.reduce((growth, { id, bytes }) => growth + bytes - before.bytesOf(id), 0);
}
