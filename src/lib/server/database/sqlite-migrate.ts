import type { Database as Connection } from 'better-sqlite3';
import type { Log } from '../log';
import { STEPS, stepsDue } from './migrations';
import { copyDatabase } from './sqlite-copy';

export const versionOf = (connection: Connection): number =>
  connection.pragma('user_version', { simple: true }) as number;

/** Call it in a transaction. */
export function applySteps(connection: Connection, steps = STEPS): void {
  for (const step of stepsDue(versionOf(connection), steps)) connection.exec(step);
  connection.pragma(`user_version = ${steps.length}`);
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
  });
  migrate.immediate();
}
