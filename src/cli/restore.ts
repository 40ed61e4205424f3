import {
  chownSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync
} from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { counted } from '$lib/model/text';
import { causeOf } from '$lib/server/error-cause';
import { lockFile, lockFolder } from '$lib/server/database/folder-lock';
import { SCHEMA_VERSION } from '$lib/server/database/migrations';
import { databaseFile, openDraft } from '$lib/server/database/sqlite';
import { createDraftFile, moveIntoPlace } from '$lib/server/database/sqlite-copy';
import { versionOf } from '$lib/server/database/sqlite-migrate';
import type { FileStore } from '$lib/server/files/file-store';
import { FolderStore } from '$lib/server/files/folder-store';
import { storeAt, type DataLocation } from '$lib/server/files/open-store';
import { pair } from '$lib/server/files/pairing';
import { BYTES_TABLE, restoreFiles } from './backup-files';
import { endSecrets } from './restore-secrets';

const TABLES = "select count(*) from sqlite_schema where name in ('users', 'spaces', 'records')";

/** Throws unless it is a whole database that this version can use. Returns its number of accounts. */
function check(backup: Sqlite.Database): number {
  const answer = (query: string): unknown => backup.prepare(query).pluck().get();
  if (answer(TABLES) !== 3 || !versionOf(backup)) throw new Error('it is not a backup of Satchel');
  if (versionOf(backup) > SCHEMA_VERSION) {
    throw new Error('it was written by a newer version of Satchel');
  }
  if (answer('pragma integrity_check(1)') !== 'ok' || answer('pragma foreign_key_check')) {
    throw new Error('it is damaged');
  }
  return answer('select count(*) from users') as number;
}

/** Moves a database aside unread, since it may be damaged. Its log holds its latest commits. */
function setAside(file: string): string | undefined {
  const kept = `${file}.replaced-${new Date().toISOString().replace(/[-:.]/g, '')}`;
  for (const ending of ['', '-wal', '-journal']) {
    if (existsSync(file + ending)) renameSync(file + ending, kept + ending);
  }
  rmSync(`${file}-shm`, { force: true });
  return existsSync(kept) ? kept : undefined;
}

const withContents = (folder: string): string[] =>
  ['', ...readdirSync(folder, { recursive: true, encoding: 'utf8' })].map((name) =>
    join(folder, name)
  );

/** What root makes in the folder must belong to the user that the server runs as. */
function handOver(file: string, folder: string): void {
  const { uid, gid } = statSync(folder);
  if (process.getuid?.() === 0) chownSync(file, uid, gid);
}

/** Copies all but the bytes of files, which may be a thousand times the rest. */
function copyTablesTo(draft: string, backup: Sqlite.Database): void {
  const definitions = backup
    .prepare(
      'select type, name, sql from sqlite_schema where sql is not null and tbl_name != ? order by rowid'
    )
    .all(BYTES_TABLE) as { type: string; name: string; sql: string }[];
  const copy = new Sqlite(draft);
  try {
    copy.prepare('attach ? as backup').run(backup.name);
    copy.transaction(() => {
      // A foreign key may need an index that comes later.
      for (const { sql } of definitions) copy.prepare(sql).run();
      for (const { type, name } of definitions) {
        const table = `"${name.replaceAll('"', '""')}"`;
        if (type === 'table') copy.exec(`insert into main.${table} select * from backup.${table}`);
      }
      copy.pragma(`main.user_version = ${versionOf(backup)}`);
    })();
  } finally {
    copy.close();
  }
}

/** Returns what there is to say about it. */
async function replaceWith(
  backup: Sqlite.Database,
  folder: string,
  store: FileStore,
  keepTokens?: boolean
): Promise<string[]> {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const unlock = lockFolder(folder, 'alone');
  const file = databaseFile(folder);
  const draft = createDraftFile(file);
  try {
    copyTablesTo(draft, backup);
    const restored = openDraft(draft);
    const { count, lost, ended } = await restoreFiles(backup, restored, store)
      .then(async (outcome) => {
        await pair(restored, store);
        return { ...outcome, ended: await endSecrets(restored, keepTokens) };
      })
      .finally(() => restored.close());
    backup.close();
    const files = store instanceof FolderStore ? withContents(store.place) : [];
    for (const made of [draft, lockFile(folder), ...files]) handOver(made, folder);
    const kept = setAside(file);
    moveIntoPlace(draft, file);
    return [
      count && `Restored ${counted(count, 'file')} into ${store.place}`,
      lost &&
        `The backup lacks ${counted(lost, 'file')}. Devices that hold one will send it again.`,
      ended,
      kept && `The database that was there is kept as ${kept}`
    ].flatMap((line) => line || []);
  } finally {
    rmSync(draft, { force: true });
    unlock();
  }
}

export async function restore(
  file: string,
  place: DataLocation & { keepTokens?: boolean }
): Promise<void> {
  const { data, databaseUrl } = place;
  if (databaseUrl) {
    throw new Error(
      'A backup is restored into a folder. Do that without DATABASE_URL, then run "satchel copy-to-postgres".'
    );
  }
  let backup: Sqlite.Database | undefined;
  try {
    if (!statSync(file).isFile()) throw new Error('it is not a file');
    backup = new Sqlite(file, { readonly: true });
    const accounts = check(backup);
    const lines = await replaceWith(backup, data, storeAt(place) as FileStore, place.keepTokens);
    console.log(`Restored ${counted(accounts, 'account')} from ${file} into ${data}`);
    for (const line of lines) console.log(line);
  } catch (error) {
    throw new Error(`Cannot restore ${file}: ${causeOf(error)}.`, { cause: error });
  } finally {
    backup?.close();
  }
}
