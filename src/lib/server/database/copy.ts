import { sql, type Kysely } from 'kysely';
import type { Database } from './database';
import { openSqlite } from './sqlite';

type AnyTables = Kysely<Record<string, Record<string, unknown>>>;

const ROWS_PER_STATEMENT = 500;

/** The schema's tables with their primary keys. Each comes after those that it refers to. */
export function tableKeys(): Map<string, string[]> {
  const { connection } = openSqlite(':memory:');
  const tables = connection.prepare(
    "select name from sqlite_schema where type = 'table' order by rowid"
  );
  const key = connection.prepare('select name from pragma_table_info(?) where pk order by pk');
  const names = tables.pluck().all() as string[];
  const keys = new Map(names.map((name) => [name, key.pluck().all(name) as string[]]));
  connection.close();
  return keys;
}

async function copyTable(
  from: AnyTables,
  to: AnyTables,
  table: string,
  key: readonly string[]
): Promise<number> {
  if (await to.selectFrom(table).selectAll().limit(1).executeTakeFirst()) {
    throw new Error(`The database to copy into is not empty: it has ${table}.`);
  }
  const columns = sql.join(key.map((column) => sql.id(column)));
  const first = from.selectFrom(table).selectAll().orderBy(columns).limit(ROWS_PER_STATEMENT);
  for (let count = 0, page = first; ;) {
    const rows = await page.execute();
    if (rows.length) await to.insertInto(table).values(rows).execute();
    count += rows.length;
    if (rows.length < ROWS_PER_STATEMENT) return count;
    const last = sql.join(key.map((column) => rows.at(-1)?.[column]));
    page = first.where(sql<boolean>`(${columns}) > (${last})`);
  }
}

/**
 * Copies one state of a database into an empty one, of either kind, whole or not at all. Logins
 * and commit tokens come along, so devices notice nothing. Returns the number of rows by table.
 */
export function copyTables(
  source: Database,
  target: Pick<Database, 'write' | 'continueNumbers'>
): Promise<Map<string, number>> {
  return source.read((from) =>
    target.write(async (to) => {
      const counts = new Map<string, number>();
      const ends = [from, to] as unknown as [AnyTables, AnyTables];
      for (const [table, key] of tableKeys())
        counts.set(table, await copyTable(...ends, table, key));
      await target.continueNumbers?.(to);
      return counts;
    })
  );
}
