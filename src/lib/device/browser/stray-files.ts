import Dexie from 'dexie';
import { eraseStrayPieces } from '../files/blobs';
import type { FileDatabase } from '../files/file-database';
import { databaseName } from './databases';
import { storageName } from './workspace';

/** Erases half-written files, and those of accounts that a tab of an earlier release has logged out. */
export async function eraseStrayFiles(database: FileDatabase): Promise<void> {
  const keys = await database.files.toCollection().primaryKeys();
  for (const account of new Set(keys.map(([account]) => account))) {
    if (account && !(await Dexie.exists(databaseName(storageName(account)))))
      await database.erase(account);
  }
  await eraseStrayPieces(database, Date.now());
}
