import { sql } from 'kysely';
import { counted } from '$lib/model/text';
import { copyTables, tableKeys } from '$lib/server/database/copy';
import type { Database } from '$lib/server/database/database';
import { lockFolder } from '$lib/server/database/folder-lock';
import { openDatabase, type DatabaseLocation } from '$lib/server/database/open';
import { openSqlite } from '$lib/server/database/sqlite';
import { createLog } from '$lib/server/log';
import { existingFile } from './open-services';

async function fill(target: Database, file: string): Promise<Map<string, number>> {
  const source = openSqlite(file);
  const counts = await copyTables(source, target).finally(() => source.close());
  // Until it has looked at the new rows, PostgreSQL plans queries for empty tables.
  const tables = [...tableKeys().keys()].map((table) => sql.id(table));
  await target.alone((db) => sql`analyze ${sql.join(tables)}`.execute(db));
  return counts;
}

export async function copyToPostgres(place: Required<DatabaseLocation>): Promise<void> {
  if (!place.databaseUrl) throw new Error('The database URL is empty.');
  const file = existingFile(place.data);
  // A server that went on writing would have edits that the copy lacks.
  const unlock = lockFolder(place.data, 'alone');
  try {
    const target = await openDatabase(place, createLog());
    const counts = await fill(target, file).finally(() => target.close());
    const accounts = counted(counts.get('users') ?? 0, 'account');
    const records = counted(counts.get('records') ?? 0, 'record');
    console.log(`Copied ${accounts} and ${records}. Start the server with DATABASE_URL set.`);
  } finally {
    unlock();
  }
}
