import type { Database as Connection } from 'better-sqlite3';
import { limits } from '$lib/model/limits';
import type { Schema } from '$lib/model/schema';
import { Logins } from './accounts/logins';
import { Throttle } from './accounts/throttle';
import { Database } from './database/database';
import { Notices } from './sync/notices';

export interface Settings {
  readonly schema: Schema;
  readonly accountBytes: number;
  /** The most records in one page of a pull. */
  readonly pageRecords: number;
  now(): number;
  log(event: string, details: Record<string, unknown>): void;
}

/** Everything that a request can use. There is no other state. */
export interface Services extends Settings {
  readonly database: Database;
  readonly logins: Logins;
  readonly throttle: Throttle;
  readonly notices: Notices;
}

export function createServices(
  connection: Connection,
  given: Pick<Settings, 'schema'> & Partial<Settings>
): Services {
  const settings: Settings = {
    accountBytes: limits.accountBytes,
    pageRecords: 20_000,
    now: Date.now,
    log: (event, details) =>
      console.error(JSON.stringify({ time: new Date().toISOString(), event, ...details })),
    ...given
  };
  const database = new Database(connection);
  const notices = new Notices(database, settings);
  const logins = new Logins(database, notices);
  return { ...settings, database, notices, logins, throttle: new Throttle() };
}
