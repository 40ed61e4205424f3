// Rows go to the database as one JSON object, which both databases take apart with the same words.
// A statement is then short to build, and the same for any number of rows.
import {
  sql,
  type Insertable,
  type InsertQueryBuilder,
  type InsertResult,
  type RawBuilder
} from 'kysely';
import type { Queries, Tables } from './tables';

type Row = Readonly<Record<string, unknown>>;

/** Values are whole numbers, texts without a NUL, or null. A column of nothing but nulls is left out. */
function selectOf(rows: readonly Row[]): { columns: string[]; select: RawBuilder<never> } {
  const typeOf = (name: string): string => typeof rows.find((row) => row[name] !== null)?.[name];
  const columns = Object.keys(rows[0] ?? {}).filter((name) => typeOf(name) !== 'undefined');
  const values = columns.map(
    (name, at) => `cast(value ->> ${at} as ${typeOf(name) === 'number' ? 'bigint' : 'text'})`
  );
  const json = JSON.stringify({ ...rows.map((row) => columns.map((name) => row[name])) });
  // Without the limit PostgreSQL expects a hundred rows, and for those would read a whole table.
  const select = sql<never>`select ${sql.raw(values.join())} from json_each(${json}) limit ${rows.length}`;
  return { columns, select };
}

/** The test that columns hold the values of one of these rows. */
export function isAmong(table: keyof Tables, rows: readonly object[]): RawBuilder<boolean> {
  const { columns, select } = selectOf(rows as Row[]);
  return sql`(${sql.raw(columns.map((name) => `${table}.${name}`).join())}) in (${select})`;
}

/** Inserts them in their order. */
export function insertRows<Table extends keyof Tables>(
  db: Queries,
  table: Table,
  rows: readonly Insertable<Tables[Table]>[]
): InsertQueryBuilder<Tables, Table, InsertResult> {
  const { columns, select } = selectOf(rows);
  return db
    .insertInto(table)
    .columns(columns as (keyof Tables[Table] & string)[])
    .expression(select);
}
