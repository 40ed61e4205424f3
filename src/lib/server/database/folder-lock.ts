import { join } from 'node:path';
import Sqlite from 'better-sqlite3';

export const lockFile = (folder: string): string => join(folder, 'satchel.lock');

/**
 * Marks a data folder as in use, until the returned function is called. The mark is SQLite's lock
 * on an empty file: it goes when its process dies, and works even if the database is damaged.
 */
export function lockFolder(folder: string, use: 'shared' | 'alone'): () => void {
  const lock = new Sqlite(lockFile(folder), { timeout: 0 });
  try {
    lock.pragma('journal_mode = MEMORY');
    lock.exec(use === 'alone' ? 'begin exclusive' : 'begin; select 1 from sqlite_schema');
  } catch (error) {
    lock.close();
    if (!(error instanceof Sqlite.SqliteError) || error.code !== 'SQLITE_BUSY') throw error;
    const message =
      use === 'alone'
        ? `A server or another command is using ${folder}. Stop it first.`
        : `The database in ${folder} is being restored or copied. Try again when that is done.`;
    throw new Error(message, { cause: error });
  }
  return () => void lock.close();
}
