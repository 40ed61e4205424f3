// Compares what the database says of files with what the store holds.
import { createHash } from 'node:crypto';
import { groupBy } from '$lib/model/groups';
import type { Database } from '../database/database';
import { inSlices } from '../database/tables';
import type { Services } from '../services';
import { commitUploaded } from '../sync/commit';
import type { StoredFile } from './download';
import type { FileStore } from './file-store';

export type Fault = 'missing' | 'damaged';

/** The rows of `files`, by the object that they share. */
export async function filesByObject(database: Database): Promise<Map<string, StoredFile[]>> {
  const rows = await database.alone((db) =>
    db.selectFrom('files').selectAll().orderBy('object').execute()
  );
  return groupBy(rows, ({ object }) => object);
}

/** Reads the whole file. @param onBytes is given them as they come. */
export async function faultOf(
  store: FileStore,
  { object, hash }: StoredFile,
  onBytes?: (bytes: Uint8Array) => void
): Promise<Fault | undefined> {
  const stream = await store.get(object);
  if (!stream) return 'missing';
  const digest = createHash('sha256');
  for await (const bytes of stream as unknown as AsyncIterable<Uint8Array>) {
    digest.update(bytes);
    onBytes?.(bytes);
  }
  return digest.digest('hex') === hash ? undefined : 'damaged';
}

/** A running server may have erased it since it was listed, which is no fault. */
export async function isInUse(database: Database, object: string): Promise<boolean> {
  return !!(await database.alone((db) =>
    db.selectFrom('files').select('hash').where('object', '=', object).executeTakeFirst()
  ));
}

export interface Findings {
  readonly checked: number;
  readonly faulty: readonly (StoredFile & { readonly fault: Fault })[];
  /** Keys in the store that no file or upload refers to. */
  readonly unreferenced: readonly string[];
}

/** Changes nothing, and can run beside a server. */
export async function checkFiles(database: Database, store: FileStore): Promise<Findings> {
  const keys: string[] = [];
  for await (const key of store.list()) keys.push(key);
  const pieces = await database.alone((db) => db.selectFrom('pieces').select('object').execute());
  const files = await filesByObject(database);
  const used = new Set([...files.keys(), ...pieces.map(({ object }) => object)]);

  const faulty: Findings['faulty'][number][] = [];
  for (const [object, rows] of files) {
    const fault = await faultOf(store, rows[0] as StoredFile);
    if (fault && (await isInUse(database, object)))
      faulty.push(...rows.map((row) => ({ ...row, fault })));
  }
  return { checked: files.size, faulty, unreferenced: keys.filter((key) => !used.has(key)).sort() };
}

/** Makes the database say that the server lacks these files. Devices that hold one send it again. */
export async function forgetFiles(services: Services, lost: readonly StoredFile[]): Promise<void> {
  for (const [id, rows] of groupBy(lost, ({ space }) => space)) {
    for (const slice of inSlices(rows)) {
      await services.database.writeSpace(id, async (db) => {
        const space = await db
          .selectFrom('spaces')
          .selectAll()
          .where('id', '=', id)
          .executeTakeFirst();
        const objects = slice.map(({ object }) => object);
        await db
          .deleteFrom('files')
          .where('space', '=', id)
          .where('object', 'in', objects)
          .execute();
        if (space)
          await commitUploaded(
            services,
            db,
            space,
            slice.map(({ hash }) => hash)
          );
      });
    }
  }
}
