import type { ApiExtension } from '$lib/model/api-extension';
import { limits } from '$lib/model/limits';
import type { ReminderSource } from '$lib/model/reminders';
import type { Schema } from '$lib/model/schema';
import type { SignUpMode } from './accounts/sign-up-policy';
import { Logins } from './accounts/logins';
import { Throttle } from './accounts/throttle';
import type { Database } from './database/database';
import { WriteGroups } from './database/write-groups';
import type { FileStore } from './files/file-store';
import { createLog, type Log } from './log';
import { Runs } from './sync/history';
import { Notices } from './sync/notices';

export interface Settings {
  readonly schema: Schema;
  readonly reminderSources: readonly ReminderSource[];
  readonly apiExtensions: readonly ApiExtension[];
  /** Push services besides the known ones. */
  readonly pushHosts: readonly string[];
  /** The operator's address, for push services. */
  readonly pushContact?: string;
  readonly accountBytes: number;
  /** Absent on a server that has no place for files. */
  readonly files?: FileStore;
  readonly largestFile: number;
  readonly accountFileBytes: number;
  /** The most records in one page of a pull. */
  readonly pageRecords: number;
  /** At least so many of a space's latest commits are known by their whole token. */
  readonly wholeCommits: number;
  readonly signUp: SignUpMode;
  readonly publishing: boolean;
  readonly log: Log;
  now(): number;
}

/** Everything that a request can use. There is no other state. */
export interface Services extends Settings {
  readonly database: Database;
  readonly logins: Logins;
  readonly throttle: Throttle;
  readonly notices: Notices;
  readonly writeGroups: WriteGroups;
  readonly runs: Runs;
}

export function createServices(
  database: Database,
  given: Pick<Settings, 'schema'> & Partial<Settings>
): Services {
  const settings: Settings = {
    reminderSources: [],
    apiExtensions: [],
    pushHosts: [],
    accountBytes: limits.accountBytes,
    largestFile: limits.fileBytes.usual,
    accountFileBytes: limits.accountFileBytes,
    pageRecords: 20_000,
    wholeCommits: 500,
    now: Date.now,
    signUp: 'open',
    publishing: true,
    log: createLog(),
    ...given
  };
  const notices = new Notices(database, settings.log);
  const logins = new Logins(database, (login) => notices.disconnect(login));
  return {
    ...settings,
    database,
    notices,
    logins,
    throttle: new Throttle(database),
    writeGroups: new WriteGroups(database),
    runs: new Runs()
  };
}
