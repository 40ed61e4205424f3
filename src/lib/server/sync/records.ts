import type { Insertable } from 'kysely';
import { compareText } from '$lib/model/order';
import type { StoredRecord } from '$lib/model/record';
import type { Schema } from '$lib/model/schema';
import { batched, batchedWrite, isAmong } from '../database/batched';
import {
  inSlices,
  type LookupRow,
  type Queries,
  type SpaceNumber,
  type Tables
} from '../database/tables';
import { lookupKey } from './lookups';
import type { PartialSpace } from './partial-space';

const upsertRecords = batched('space', async (db, rows: Insertable<Tables['records']>[]) => {
  const numbered = [];
  for (const slice of inSlices(rows)) {
    const upsert = db
      .insertInto('records')
      .values(slice)
      .onConflict((conflict) =>
        conflict.columns(['space', 'id']).doUpdateSet(({ ref }) => ({
          seq: ref('excluded.seq'),
          bytes: ref('excluded.bytes'),
          data: ref('excluded.data')
        }))
      );
    numbered.push(...(await upsert.returning(['space', 'id', 'number']).execute()));
  }
  return numbered;
});

const deleteLookups = batchedWrite(async (db, rows: LookupRow[]) => {
  await db.deleteFrom('lookups').where(isAmong('lookups', rows)).execute();
});

const insertLookups = batchedWrite(async (db, rows: LookupRow[]) => {
  for (const slice of inSlices(rows)) await db.insertInto('lookups').values(slice).execute();
});

/** A record's index entries, under texts that are equal if the entries are. */
function lookupsOf(
  schema: Schema,
  place: Pick<LookupRow, 'space' | 'record'>,
  record: StoredRecord | undefined
): Map<string, LookupRow> {
  if (!record) return new Map();
  const keys = (schema.findOrBare(record.kind)?.indexes ?? []).flatMap((index) =>
    index.values(record).map((value) => lookupKey(place.space, index, value))
  );
  return new Map(keys.map((key) => [`${key.name} ${key.value}`, { ...key, ...place }]));
}

/** Stores changed records with their index entries. Returns by how many bytes the space grew. */
export async function writeRecords(
  db: Queries,
  { schema, space, seq }: { schema: Schema; space: SpaceNumber; seq: number },
  before: PartialSpace,
  changed: readonly StoredRecord[]
): Promise<number> {
  // Numbered as they were made, an anonymous record would lie among its author's signed ones.
  const ordered = changed.toSorted((a, b) => compareText(a.id, b.id));
  const rows = ordered.map(({ id, ...rest }) => {
    const data = JSON.stringify(rest);
    return { space, id, seq, bytes: Buffer.byteLength(`"id":"${id}",${data}`), data };
  });
  const numbers = new Map((await upsertRecords(db, rows)).map(({ id, number }) => [id, number]));

  const [gone, added]: [LookupRow[], LookupRow[]] = [[], []];
  for (const record of changed) {
    const place = { space, record: numbers.get(record.id) as number };
    const had = lookupsOf(schema, place, before.get(record.id));
    for (const [key, row] of lookupsOf(schema, place, record))
      if (!had.delete(key)) added.push(row);
    for (const row of had.values()) gone.push(row);
  }
  await deleteLookups(db, gone);
  await insertLookups(db, added);
  return rows.reduce((growth, { id, bytes }) => growth + bytes - before.bytesOf(id), 0);
}
