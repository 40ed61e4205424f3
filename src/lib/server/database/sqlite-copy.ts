import { closeSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';

function flush(path: string, flags: string): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Gives a finished file its name, in a way that survives a power cut. */
export function moveIntoPlace(draft: string, file: string): void {
  flush(draft, 'r+');
  renameSync(draft, file);
  // Windows cannot open a folder.
  if (process.platform !== 'win32') flush(dirname(file), 'r');
}

/** An empty file beside `file` that only its owner can read, to be moved into place when whole. */
export function createDraftFile(file: string): string {
  const draft = `${file}.${process.pid}.partial`;
  closeSync(openSync(draft, 'w', 0o600));
  return draft;
}

/** Writes one state of a database, even while it is in use, to a file that needs no other. */
export function copyDatabase(source: string, file: string): void {
  const draft = createDraftFile(file);
  try {
    const connection = new Sqlite(source, { fileMustExist: true });
    try {
      connection.prepare('vacuum into ?').run(draft);
    } finally {
      connection.close();
    }
    moveIntoPlace(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
