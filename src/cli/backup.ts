import { rmSync, statSync } from 'node:fs';
import { causeOf } from '$lib/server/error-cause';
import { copyTables } from '$lib/server/database/copy';
import type { Database } from '$lib/server/database/database';
import type { DatabaseLocation } from '$lib/server/database/open';
import { openSqlite } from '$lib/server/database/sqlite';
import { copyDatabase, createDraftFile, moveIntoPlace } from '$lib/server/database/sqlite-copy';
import { existingFile, withServices } from './open-services';

async function copyFromPostgres(database: Database, file: string): Promise<void> {
  const draft = createDraftFile(file);
  try {
    const copy = openSqlite(draft);
    copy.connection.pragma('journal_mode = DELETE');
    await copyTables(database, copy).finally(() => copy.close());
    moveIntoPlace(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** A backup is a SQLite file, whichever database it is of. */
export async function backUp(file: string, place: DatabaseLocation): Promise<void> {
  const source = place.databaseUrl ? undefined : existingFile(place.data);
  try {
    const existing = statSync(file, { throwIfNoEntry: false });
    if (existing && (existing.size || !existing.isFile())) {
      throw new Error('it exists already, and a backup replaces nothing');
    }
    if (source) copyDatabase(source, file);
    else await withServices(place, ({ database }) => copyFromPostgres(database, file));
  } catch (error) {
    throw new Error(`Cannot back up to ${file}: ${causeOf(error)}.`, { cause: error });
  }
  console.log(`Backed up ${source ?? 'the PostgreSQL database'} to ${file}`);
}
