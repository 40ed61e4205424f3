import type { Log } from '../log';
import type { Database } from './database';
import { openDataFolder } from './sqlite';

/** Where a server keeps everything: in PostgreSQL if there is a URL, else in the folder. */
export interface DatabaseLocation {
  readonly data: string;
  readonly databaseUrl?: string;
}

/** Creates what is missing, and brings the schema up to date. */
export async function openDatabase(
  { data, databaseUrl }: DatabaseLocation,
  log: Log
): Promise<Database> {
  if (!databaseUrl) return openDataFolder(data, log);
  return (await import('./postgres')).openPostgres(databaseUrl, log);
}
