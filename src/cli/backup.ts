import { rmSync, statSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { counted } from '$lib/model/text';
import { causeOf } from '$lib/server/error-cause';
import { copyTables } from '$lib/server/database/copy';
import { openDraft } from '$lib/server/database/sqlite';
import { copyDatabase, createDraftFile, moveIntoPlace } from '$lib/server/database/sqlite-copy';
import { isInUse } from '$lib/server/files/check';
import type { StoredFile } from '$lib/server/files/download';
import { storeAt, type DataLocation } from '$lib/server/files/open-store';
import { whyElsewhere } from '$lib/server/files/pairing';
import { addFiles, hasTable } from './backup-files';
import { existingFile, withServices } from './open-services';

function copyFromPostgres(place: DataLocation, draft: string): Promise<void> {
  return withServices(place, async ({ database }) => {
    const copy = openDraft(draft);
    await copyTables(database, copy).finally(() => copy.close());
  });
}

/** Looks without migrating, so that a backup made before an upgrade is of the version that it says. */
function hasFiles(draft: string): boolean {
  const connection = new Sqlite(draft, { readonly: true });
  try {
    return hasTable(connection, 'files') && !!connection.prepare('select 1 from files').get();
  } finally {
    connection.close();
  }
}

/** One that was purged while the backup was made is no loss. */
function warnOfLost(place: DataLocation, lost: readonly StoredFile[]): Promise<void> {
  return withServices(place, async ({ database }) => {
    let count = 0;
    for (const object of new Set(lost.map((one) => one.object))) {
      if (await isInUse(database, object)) count++;
    }
    if (!count) return;
    console.error(
      `The backup lacks ${counted(count, 'missing or damaged file')}. Run "satchel check".`
    );
    process.exitCode = 1;
  });
}

/** Returns how many files it has added. */
async function includeFiles(place: DataLocation, draft: string): Promise<number> {
  if (!hasFiles(draft)) return 0;
  const store = storeAt(place);
  if (!store) throw new Error('say where the files are, with --s3-url or --files-dir');
  const copy = openDraft(draft);
  const { count, lost } = await whyElsewhere(copy, store)
    .then((why) => (why ? Promise.reject(new Error(why)) : addFiles(copy, store)))
    .finally(() => copy.close());
  if (lost.length) await warnOfLost(place, lost);
  return count;
}

/** A backup is a SQLite file, whichever database it is of. */
export async function backUp(file: string, place: DataLocation): Promise<void> {
  const source = place.databaseUrl ? undefined : existingFile(place.data);
  let draft: string | undefined;
  try {
    const existing = statSync(file, { throwIfNoEntry: false });
    if (existing && (existing.size || !existing.isFile())) {
      throw new Error('it exists already, and a backup replaces nothing');
    }
    draft = createDraftFile(file);
    if (source) copyDatabase(source, draft);
    else await copyFromPostgres(place, draft);
    const count = await includeFiles(place, draft);
    moveIntoPlace(draft, file);
    const files = count ? ` and ${counted(count, 'file')}` : '';
    console.log(`Backed up ${source ?? 'the PostgreSQL database'}${files} to ${file}`);
  } catch (error) {
    throw new Error(`Cannot back up to ${file}: ${causeOf(error)}.`, { cause: error });
  } finally {
    if (draft) rmSync(draft, { force: true });
  }
}
