import type { Database as Connection } from 'better-sqlite3';
import type { Log } from '../log';
import { faultName } from '../rejection';
import { digest } from './digest';
import { STEPS, stepsDue } from './migrations';
import { copyDatabase } from './sqlite-copy';

export const versionOf = (connection: Connection): number =>
  connection.pragma('user_version', { simple: true }) as number;

/** Call it in a transaction. */
export function applySteps(connection: Connection, steps = STEPS): void {
  connection.function('digest', digest);
  for (const step of stepsDue(versionOf(connection), steps)) connection.exec(step);
  connection.pragma(`user_version = ${steps.length}`);
}

/** Gives back the room of tables that were replaced. If it cannot, new rows will fill that room. */
function shrink(connection: Connection, log?: Log): void {
  try {
    connection.exec('vacuum');
  } catch (error) {
    log?.('shrinking failed', { fault: faultName(error) }, 'warn');
  }
}

/** Applies the steps that are due, all or none, after putting a copy beside the database. */
export function migrateSqlite(connection: Connection, log?: Log, steps = STEPS): void {
  if (!stepsDue(versionOf(connection), steps).length) return;
  const migrate = connection.transaction(() => {
    // Asked again under the lock, since another process may be starting too.
    const from = versionOf(connection);
    const due = stepsDue(from, steps);
    if (from && due.length && !connection.memory) {
      const copy = `${connection.name}.version-${from}`;
      copyDatabase(connection.name, copy);
      log?.('migrating', { from, to: steps.length, copy }, 'info');
    }
    applySteps(connection, steps);
    return from;
  });
  if (migrate.immediate()) shrink(connection, log);
}
