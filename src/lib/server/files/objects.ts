// The database lists each key before the store has it, and until after nothing needs it. So a crash
// at any point leaves nothing that is not found and erased later.
import { inSlices, type Queries } from '../database/tables';
import { faultName, Rejection } from '../rejection';
import type { Services } from '../services';
import { newKey, type Bytes, type FileStore } from './file-store';

const DAY_MS = 86_400_000;
/** For an object that is being written. */
const WRITING_MS = DAY_MS;
/** For an upload that nobody continues. Its device would start again. */
const ABANDONED_MS = 7 * DAY_MS;
/** For what the database does not know, as after a restore that the operator may yet take back. */
export const GRACE_DAYS = 30;

export function storeOf({ files }: Services): FileStore {
  if (files) return files;
  const message = 'This server has no place for files. Its operator can set one.';
  throw new Rejection('FORBIDDEN', message, { reason: 'file-refused' });
}

/**
 * Stores bytes under a new key. They are erased again unless `use` makes something refer to them.
 */
export async function withNewObject<T>(
  services: Services,
  size: number,
  content: Bytes,
  use: (object: string) => Promise<T>
): Promise<T> {
  const { database, now } = services;
  const id = newKey();
  await database.write((db) =>
    db
      .insertInto('objects')
      .values({ id, expires: now() + WRITING_MS })
      .execute()
  );
  try {
    await storeOf(services).put(id, size, content);
    return await use(id);
  } finally {
    await eraseUnused(services, [id]);
  }
}

/** From now on, the object goes with the last row that refers to it. */
export async function endGrace(db: Queries, object: string): Promise<void> {
  await db.updateTable('objects').set({ expires: 0 }).where('id', '=', object).execute();
}

async function takeUnused(
  { database, now }: Services,
  among?: readonly string[]
): Promise<string[]> {
  const rows = await database.write((db) => {
    const unused = db
      .deleteFrom('objects')
      .where(({ and, not, exists, selectFrom }) =>
        and(
          (['files', 'pieces'] as const).map((table) =>
            not(exists(selectFrom(table).select('object').whereRef('object', '=', 'objects.id')))
          )
        )
      );
    const chosen = among ? unused.where('id', 'in', among) : unused.where('expires', '<=', now());
    return chosen.returning('id').execute();
  });
  return rows.map(({ id }) => id);
}

/** Puts keys on the list, to be erased when that time has come. */
async function enter(
  { database }: Services,
  keys: readonly string[],
  expires: number
): Promise<void> {
  for (const slice of inSlices(keys)) {
    await database.write((db) =>
      db
        .insertInto('objects')
        .values(slice.map((id) => ({ id, expires })))
        .onConflict((conflict) => conflict.doNothing())
        .execute()
    );
  }
}

/**
 * Erases those of these objects that nothing refers to or, without any, all such whose time has
 * come. It never fails: what cannot be done now is left for `collectGarbage`.
 */
export async function eraseUnused(services: Services, among?: readonly string[]): Promise<void> {
  const { files, log } = services;
  if (!files) return;
  try {
    for (const slice of among ? inSlices(among) : [undefined]) {
      // The rows go first. A space that is about to share an object then fails on its foreign key.
      const keys = await takeUnused(services, slice);
      try {
        for (const key of keys) await files.delete(key);
      } catch (error) {
        await enter(services, keys, 0);
        throw error;
      }
    }
  } catch (error) {
    log('erasing files failed', { fault: faultName(error) });
  }
}

/** Any number of servers may do this at once. */
export async function collectGarbage(services: Services): Promise<void> {
  const { database, files, now } = services;
  await database.write((db) =>
    db
      .deleteFrom('uploads')
      .where('at', '<', now() - ABANDONED_MS)
      .execute()
  );
  const keys: string[] = [];
  for await (const key of files?.list() ?? []) keys.push(key);
  await enter(services, keys, now() + GRACE_DAYS * DAY_MS);
  await eraseUnused(services);
}

/** Soon after the start, and then every day, for as long as the process lives. */
export function collectGarbageDaily(services: Services): void {
  const collect = (): void =>
    void collectGarbage(services).catch((error) =>
      services.log('collecting files failed', { fault: faultName(error) })
    );
  setTimeout(collect, 60_000).unref();
  setInterval(collect, DAY_MS).unref();
}
