import { sql } from 'kysely';
import { counted } from '$lib/model/text';
import { copyTables, tableKeys } from '$lib/server/database/copy';
import type { Database } from '$lib/server/database/database';
import { lockFolder } from '$lib/server/database/folder-lock';
import { openDatabase } from '$lib/server/database/open';
import { openSqlite } from '$lib/server/database/sqlite';
import { filesByObject } from '$lib/server/files/check';
import type { FileStore } from '$lib/server/files/file-store';
import { storeAt, type DataLocation } from '$lib/server/files/open-store';
import { holds, pair, requirePaired } from '$lib/server/files/pairing';
import { createLog } from '$lib/server/log';
import { existingFile } from './open-services';

/** Brings the files in the data folder to where PostgreSQL's servers will look for them. */
async function copyFiles(source: Database, from: FileStore, to: FileStore): Promise<void> {
  if (from.place === to.place) return;
  for (const [object, [file]] of await filesByObject(source)) {
    const bytes = await from.get(object);
    if (bytes) await to.put(object, file?.size ?? 0, bytes);
    // The database may have kept its files in the other place all along.
    else if (!(await holds(to, object)))
      throw new Error('A file is missing. Run "satchel check" first.');
  }
}

async function fill(target: Database, place: DataLocation): Promise<Map<string, number>> {
  const [folder, store] = [storeAt({ data: place.data }) as FileStore, storeAt(place)];
  const source = openSqlite(existingFile(place.data));
  try {
    if (store) await copyFiles(source, folder, store);
    else await requirePaired(source, store);
    const counts = await copyTables(source, target);
    await target.write((db) => db.deleteFrom('file_store').execute());
    if (store) await pair(target, store);
    // Until it has looked at the new rows, PostgreSQL plans queries for empty tables.
    const tables = [...tableKeys().keys()].map((table) => sql.id(table));
    await target.alone((db) => sql`analyze ${sql.join(tables)}`.execute(db));
    return counts;
  } finally {
    await source.close();
  }
}

export async function copyToPostgres(place: DataLocation): Promise<void> {
  if (!place.databaseUrl) throw new Error('The database URL is empty.');
  existingFile(place.data);
  // A server that went on writing would have edits that the copy lacks.
  const unlock = lockFolder(place.data, 'alone');
  try {
    const target = await openDatabase(place, createLog());
    const counts = await fill(target, place).finally(() => target.close());
    const accounts = counted(counts.get('users') ?? 0, 'account');
    const records = counted(counts.get('records') ?? 0, 'record');
    console.log(`Copied ${accounts} and ${records}. Start the server with DATABASE_URL set.`);
  } finally {
    unlock();
  }
}
