import pg from 'pg';
import type { Log } from '../log';
import { faultName } from '../rejection';
import { PostgresDatabase } from './postgres-database';
import { migratePostgres } from './postgres-migrate';

const CONNECTIONS = 10;

function poolSize(url: string): number {
  const size = new URLSearchParams(url.split('?')[1]).get('pool') ?? String(CONNECTIONS);
  if (/^[1-9]\d{0,3}$/.test(size)) return Number(size);
  throw new Error('"pool" in the database URL must be a number of connections, such as 10.');
}

function createPool(url: string, log: Log): pg.Pool {
  // Every integer that is stored came from a JavaScript number, so it fits in one again.
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString: url,
    fallback_application_name: 'satchel',
    max: poolSize(url),
    types,
    keepAlive: true,
    keepAliveInitialDelayMillis: 30_000,
    connectionTimeoutMillis: 10_000
  });
  // Unheard, either would end the process. A query on a lost connection fails by itself.
  pool.on('connect', (client) => client.on('error', () => {}));
  pool.on('error', (error) => log('database connection lost', { fault: faultName(error) }, 'warn'));
  return pool;
}

/** Connects, and brings the schema up to date. No error quotes the URL, which holds a password. */
export async function openPostgres(url: string, log: Log): Promise<PostgresDatabase> {
  if (!/^postgres(ql)?:\/\//.test(url)) {
    throw new Error('The database URL must look like postgres://user:password@host/database.');
  }
  const database = new PostgresDatabase(createPool(url, log), log);
  try {
    await migratePostgres(database, log);
    return database;
  } catch (error) {
    await database.close();
    // A host with several addresses fails with a list of errors, and no message of its own.
    const { message } = (error instanceof AggregateError ? error.errors[0] : error) as Error;
    throw new Error(`Cannot use the PostgreSQL database: ${message}`, { cause: error });
  }
}
