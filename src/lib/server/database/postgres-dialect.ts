import {
  CompiledQuery,
  PostgresDialect,
  PostgresDriver,
  type DatabaseConnection,
  type Dialect,
  type PostgresDialectConfig,
  type PostgresPoolClient,
  type TransactionSettings
} from 'kysely';
import type pg from 'pg';

/**
 * Set in each transaction, because a pooler refuses them as startup parameters, and would pass a
 * session's settings on to its other clients. With the second, an instance that freezes or loses
 * its network does not keep a space locked.
 */
const TIMEOUTS = `set local lock_timeout = '10s';
  set local idle_in_transaction_session_timeout = '30s'`;

class DriverWithTimeouts extends PostgresDriver {
  override async beginTransaction(
    connection: DatabaseConnection,
    { isolationLevel = 'read committed', accessMode = 'read write' }: TransactionSettings
  ): Promise<void> {
    // One text is one round trip.
    const begin = `begin isolation level ${isolationLevel} ${accessMode}; ${TIMEOUTS}`;
    await connection.executeQuery(CompiledQuery.raw(begin));
  }
}

/** PostgreSQL fails on a NUL. Nothing that is stored has one, so a search for one finds nothing. */
const withoutNul = (value: unknown): unknown =>
  typeof value === 'string' ? value.replaceAll('\0', '\ufffd') : value;

async function borrow(pool: pg.Pool): Promise<PostgresPoolClient> {
  const client = await pool.connect();
  const query = (text: string, values: unknown[]): unknown =>
    client.query(text, values.map(withoutNul));
  return { query, release: client.release } as PostgresPoolClient;
}

/** How Kysely speaks to the pool. */
export function dialectFor(pool: pg.Pool): Dialect {
  const config: PostgresDialectConfig = {
    pool: { connect: () => borrow(pool), end: () => pool.end() }
  };
  return new (class extends PostgresDialect {
    override createDriver(): PostgresDriver {
      return new DriverWithTimeouts(config);
    }
  })(config);
}
