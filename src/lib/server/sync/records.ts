import type { Insertable } from 'kysely';
import { compareText } from '$lib/model/order';
import type { StoredRecord } from '$lib/model/record';
import type { Schema } from '$lib/model/schema';
import { batched, batchedWrite } from '../database/batched';
import { insertRows, isAmong } from '../database/json-rows';
import type { LookupRow, Queries, SpaceNumber, Tables } from '../database/tables';
import { lookupKey } from './lookups';
import type { PartialSpace } from './partial-space';

const upsertRecords = batched('space', (db, rows: Insertable<Tables['records']>[]) =>
  insertRows(db, 'records', rows)
    .onConflict((conflict) =>
      conflict.columns(['space', 'id']).doUpdateSet(({ ref }) => ({
        seq: ref('excluded.seq'),
        bytes: ref('excluded.bytes'),
        data: ref('excluded.data')
      }))
    )
    .returning(['space', 'id', 'number'])
    .execute()
);

const deleteLookups = batchedWrite(async (db, rows: LookupRow[]) => {
  await db.deleteFrom('lookups').where(isAmong('lookups', rows)).execute();
});

const insertLookups = batchedWrite(async (db, rows: LookupRow[]) => {
  await insertRows(db, 'lookups', rows).execute();
});

const areSame = (some: readonly string[], others: readonly string[]): boolean =>
  some.length === others.length && some.every((value, at) => value === others[at]);

/**
 * A record's entries in the indexes where its other state has different ones, under texts that are
 * equal if the entries are.
 */
function lookupsOf(
  schema: Schema,
  { space, record: number }: Pick<LookupRow, 'space' | 'record'>,
  record: StoredRecord | undefined,
  other: StoredRecord | undefined
): Map<string, LookupRow> {
  const rows = new Map<string, LookupRow>();
  if (!record) return rows;
  for (const index of schema.findOrBare(record.kind)?.indexes ?? []) {
    const values = index.values(record);
    if (other?.kind === record.kind && areSame(values, index.values(other))) continue;
    for (const text of values) {
      const { name, value } = lookupKey(space, index, text);
      rows.set(`${name} ${value}`, { space, name, value, record: number });
    }
  }
  return rows;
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
    const old = before.get(record.id);
    const had = lookupsOf(schema, place, old, record);
    for (const [key, row] of lookupsOf(schema, place, record, old))
      if (!had.delete(key)) added.push(row);
    for (const row of had.values()) gone.push(row);
  }
  await deleteLookups(db, gone);
  await insertLookups(db, added);
  return rows.reduce((growth, { id, bytes }) => growth + bytes - before.bytesOf(id), 0);
}
