// A database and the store with its files belong together. The store holds a marker that the
// database names, so that no server starts with the wrong one and scatters or collects files.
import { randomUUID } from 'node:crypto';
import type { Database } from '../database/database';
import { causeOf } from '../error-cause';
import type { FileStore } from './file-store';

const IF_LOST =
  'If this is meant, run "satchel check --adopt" with this place. It forgets every file that is not there.';

async function markerOf(database: Database): Promise<string | undefined> {
  const row = await database.alone((db) =>
    db.selectFrom('file_store').selectAll().executeTakeFirst()
  );
  return row?.marker;
}

export async function holds(store: FileStore, key: string | undefined): Promise<boolean> {
  const stream = key ? await store.get(key) : undefined;
  await stream?.cancel();
  return !!stream;
}

async function isEmpty(store: FileStore): Promise<boolean> {
  const keys = store.list()[Symbol.asyncIterator]();
  return !!(await keys.next()).done;
}

async function hasFiles(database: Database): Promise<boolean> {
  return !!(await database.alone((db) =>
    db.selectFrom('files').select('hash').limit(1).executeTakeFirst()
  ));
}

/** Makes the store this database's. Of servers that start together, the first one's marker counts. */
export async function pair(database: Database, store: FileStore): Promise<void> {
  const earlier = await markerOf(database);
  if (await holds(store, earlier)) return;
  const marker = `database-${randomUUID()}`;
  const note = Buffer.from('This marks the database that these files belong to.\n');
  await store.put(marker, note.length, [note]);
  await database.write((db) =>
    db
      .insertInto('file_store')
      .values({ id: 1, marker })
      .onConflict((conflict) =>
        conflict
          .column('id')
          .doUpdateSet({ marker })
          .where('file_store.marker', '=', earlier ?? '')
      )
      .execute()
  );
  if ((await markerOf(database)) !== marker) await store.delete(marker);
}

/** Why the store says nothing about this database's files, if it lacks the marker. It changes nothing. */
export async function whyElsewhere(
  database: Database,
  store: FileStore
): Promise<string | undefined> {
  const marker = await markerOf(database);
  if (marker ? await holds(store, marker) : !(await hasFiles(database))) return undefined;
  return `the files of this database are somewhere else, not in ${store.place}. Give the same --files-dir or --s3-url as the server has`;
}

async function problemWith(database: Database, store: FileStore): Promise<string | undefined> {
  const marker = await markerOf(database);
  if (await holds(store, marker)) return undefined;
  if (await hasFiles(database)) {
    return `the files of this database are somewhere else. Name that place, or copy all that it holds here. ${IF_LOST}`;
  }
  if (!(await isEmpty(store))) return `it holds the files of another database. ${IF_LOST}`;
  // One server uses an SQLite database. With PostgreSQL, another may be using the marked store.
  if (!marker || database.connection) await pair(database, store);
  if (await holds(store, await markerOf(database))) return undefined;
  return `other servers of this database keep files somewhere else. Give all of them the same S3 bucket or shared folder. ${IF_LOST}`;
}

/** Throws unless files can be kept in this store without losing any. */
export async function requirePaired(
  database: Database,
  store: FileStore | undefined
): Promise<void> {
  if (!store) {
    if (!(await hasFiles(database))) return;
    throw new Error('This database has files. Say where they are, with --s3-url or --files-dir.');
  }
  const problem = await problemWith(database, store).catch((error) => `${causeOf(error)}.`);
  if (problem) throw new Error(`Cannot keep files in ${store.place}: ${problem}`);
}
