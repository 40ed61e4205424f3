import { existsSync } from 'node:fs';
import { schema } from '$lib/collections';
import { reminderSources } from '$lib/collections/reminders';
import { MEGABYTE } from '$lib/model/files/sizes';
import { findUser } from '$lib/server/accounts/accounts';
import { openDatabase } from '$lib/server/database/open';
import { databaseFile } from '$lib/server/database/sqlite';
import type { UserRow } from '$lib/server/database/tables';
import { storeAt, type DataLocation } from '$lib/server/files/open-store';
import { createLog } from '$lib/server/log';
import { createServices, type Services } from '$lib/server/services';
import type { FileLimits } from './options';

/** Unlike the server, a command keeps nobody waiting while it waits for SQLite's lock. */
const BUSY_TIMEOUT_MS = 30_000;

/** Only `serve` makes a database: for any other command, a missing one means a wrong folder. */
export function existingFile(data: string): string {
  if (existsSync(databaseFile(data))) return databaseFile(data);
  throw new Error(`There is no database in ${data}. Give the server's folder with --data.`);
}

/** The server's own services, in this process. It may be running meanwhile. */
export async function openServices(place: DataLocation & Partial<FileLimits>): Promise<Services> {
  if (!place.databaseUrl) existingFile(place.data);
  const log = createLog();
  const files = storeAt(place);
  const { largestFile, fileStorage } = place;
  const database = await openDatabase(place, log);
  database.connection?.pragma(`busy_timeout = ${BUSY_TIMEOUT_MS}`);
  return createServices(database, {
    schema,
    reminderSources,
    log,
    files,
    ...(largestFile !== undefined && { largestFile: largestFile * MEGABYTE }),
    ...(fileStorage !== undefined && { accountFileBytes: fileStorage * MEGABYTE })
  });
}

export async function withServices<T>(
  place: DataLocation,
  use: (services: Services) => Promise<T>
): Promise<T> {
  const services = await openServices(place);
  return use(services).finally(() => services.database.close());
}

export async function requireUser({ database }: Services, name: string): Promise<UserRow> {
  const user = await database.alone((db) => findUser(db, name));
  if (!user) throw new Error(`There is no account called ${name}.`);
  return user;
}
