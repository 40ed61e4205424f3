import type { Database as Connection } from 'better-sqlite3';

/**
 * Moves the write-ahead log into the database and empties it. False if another connection is in
 * the way. It does not wait for that one, since the whole process would wait with it.
 */
export function emptyWal(connection: Connection): boolean {
  const patience = Number(connection.pragma('busy_timeout', { simple: true }));
  connection.pragma('busy_timeout = 0');
  try {
    // The first column of the result is "busy". Being busy is no error.
    return connection.pragma('wal_checkpoint(TRUNCATE)', { simple: true }) === 0;
  } finally {
    connection.pragma(`busy_timeout = ${patience}`);
  }
}
