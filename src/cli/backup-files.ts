// A backup is one SQLite file. The bytes of files are in a table of their own, which only backups have.
import type { Database as Connection } from 'better-sqlite3';
import { schema } from '$lib/collections';
import type { SqliteDatabase } from '$lib/server/database/sqlite-database';
import { faultOf, filesByObject, forgetFiles } from '$lib/server/files/check';
import type { StoredFile } from '$lib/server/files/download';
import { isKey, type FileStore } from '$lib/server/files/file-store';
import { createServices } from '$lib/server/services';

export const BYTES_TABLE = 'backup_bytes';

export const hasTable = (connection: Connection, name: string): boolean =>
  !!connection.prepare('select 1 from sqlite_schema where name = ?').get(name);

/**
 * Adds the bytes of each file that the copy lists. Those that cannot be read whole are struck from
 * the copy, so it always agrees with itself. Returns those, and how many it has added.
 */
export async function addFiles(
  copy: SqliteDatabase,
  store: FileStore
): Promise<{ count: number; lost: StoredFile[] }> {
  const { connection } = copy;
  const files = await filesByObject(copy);
  const lost: StoredFile[] = [];
  let count = 0;
  connection.exec(`delete from uploads; drop table if exists ${BYTES_TABLE};
    create table ${BYTES_TABLE} (object text not null, bytes blob not null) strict;
    create index ${BYTES_TABLE}_by_object on ${BYTES_TABLE} (object)`);
  const insert = connection.prepare(`insert into ${BYTES_TABLE} values (?, ?)`);
  for (const [object, rows] of files) {
    connection.exec('begin');
    const fault = await faultOf(store, rows[0] as StoredFile, (bytes) => insert.run(object, bytes));
    connection.exec(fault ? 'rollback' : 'commit');
    if (fault) lost.push(...rows);
    else count++;
  }
  await forgetFiles(createServices(copy, { schema }), lost);
  return { count, lost };
}

function* bytesIn(backup: Connection, object: string): Generator<Uint8Array> {
  const select = `select bytes from ${BYTES_TABLE} where object = ? order by rowid`;
  yield* backup.prepare(select).pluck().iterate(object) as Iterable<Uint8Array>;
}

/**
 * Puts into the store what it lacks of the restored database's files. It removes nothing, so the
 * database that is replaced can still be restored. Returns how many are there, and how many are not.
 */
export async function restoreFiles(
  backup: Connection,
  restored: SqliteDatabase,
  store: FileStore
): Promise<{ count: number; lost: number }> {
  const files = await filesByObject(restored);
  const hasBytes = hasTable(backup, BYTES_TABLE);
  const lost: StoredFile[][] = [];
  for (const [object, rows] of files) {
    if (!isKey(object)) throw new Error('it is damaged');
    const file = rows[0] as StoredFile;
    if (!(await faultOf(store, file))) continue;
    if (hasBytes) await store.put(object, file.size, bytesIn(backup, object));
    if (await faultOf(store, file)) lost.push(rows);
  }
  await restored.write((db) => db.deleteFrom('uploads').execute());
  await forgetFiles(createServices(restored, { schema }), lost.flat());
  return { count: files.size - lost.length, lost: lost.length };
}
