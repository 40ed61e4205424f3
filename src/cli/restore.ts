import { chownSync, existsSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { counted } from '$lib/model/text';
import { causeOf } from '$lib/server/error-cause';
import { lockFile, lockFolder } from '$lib/server/database/folder-lock';
import { SCHEMA_VERSION } from '$lib/server/database/migrations';
import type { DatabaseLocation } from '$lib/server/database/open';
import { databaseFile } from '$lib/server/database/sqlite';
import { createDraftFile, moveIntoPlace } from '$lib/server/database/sqlite-copy';
import { versionOf } from '$lib/server/database/sqlite-migrate';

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

/** What root makes in the folder must belong to the user that the server runs as. */
function handOver(file: string, folder: string): void {
  const { uid, gid } = statSync(folder);
  if (process.getuid?.() === 0) chownSync(file, uid, gid);
}

function replaceWith(backup: Sqlite.Database, folder: string): string | undefined {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const unlock = lockFolder(folder, 'alone');
  const file = databaseFile(folder);
  const draft = createDraftFile(file);
  try {
    backup.prepare('vacuum into ?').run(draft);
    backup.close();
    for (const made of [draft, lockFile(folder)]) handOver(made, folder);
    const kept = setAside(file);
    moveIntoPlace(draft, file);
    return kept;
  } finally {
    rmSync(draft, { force: true });
    unlock();
  }
}

export function restore(file: string, { data, databaseUrl }: DatabaseLocation): void {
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
    const kept = replaceWith(backup, data);
    console.log(`Restored ${counted(accounts, 'account')} from ${file} into ${data}`);
    if (kept) console.log(`The database that was there is kept as ${kept}`);
  } catch (error) {
    throw new Error(`Cannot restore ${file}: ${causeOf(error)}.`, { cause: error });
  } finally {
    backup?.close();
  }
}
