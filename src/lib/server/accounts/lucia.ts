// Lucia is no longer maintained upstream, so only `logins.ts` uses it, and only through here.
import { NodePostgresAdapter } from '@lucia-auth/adapter-postgresql';
import { BetterSqlite3Adapter } from '@lucia-auth/adapter-sqlite';
import { CompiledQuery } from 'kysely';
import { Lucia, TimeSpan, type Adapter } from 'lucia';
import type { Pool } from 'pg';
import type { Database } from '../database/database';
import type { Queries, SessionRow, UserRow } from '../database/tables';

type SessionDetails = Pick<SessionRow, 'device' | 'seen_at'>;
type UserDetails = Omit<UserRow, 'id'>;
export type Sessions = Lucia<SessionDetails, UserDetails>;

declare module 'lucia' {
  interface Register {
    Lucia: Sessions;
    DatabaseSessionAttributes: SessionDetails;
    DatabaseUserAttributes: UserDetails;
  }
}

/** Lucia extends a login that is used in the second half of this time. */
const LIFETIME = new TimeSpan(60, 'd');

const TABLES = { user: 'users', session: 'sessions' };

/** This adapter deals in dates where SQLite's deals in seconds, and both have the same table. */
function postgresAdapter(db: Queries): Adapter {
  async function query(text: string, values: unknown[]): Promise<{ rows: object[] }> {
    const plain = values.map((one) => (one instanceof Date ? Math.floor(+one / 1_000) : one));
    const { rows } = await db.executeQuery<Partial<SessionRow>>(CompiledQuery.raw(text, plain));
    return {
      rows: rows.map((row) =>
        row.expires_at === undefined
          ? row
          : { ...row, expires_at: new Date(row.expires_at * 1_000) }
      )
    };
  }
  return new NodePostgresAdapter({ query } as unknown as Pool, TABLES);
}

const made = new WeakMap<Queries, Sessions>();

/** Lucia for the piece of work that was given `db`, and so inside its transaction. */
export function luciaIn({ connection }: Database, db: Queries): Sessions {
  const lucia =
    made.get(db) ??
    new Lucia(connection ? new BetterSqlite3Adapter(connection, TABLES) : postgresAdapter(db), {
      sessionExpiresIn: LIFETIME,
      getSessionAttributes: ({ device, seen_at }) => ({ device, seen_at }),
      getUserAttributes: (columns) => columns
    });
  made.set(db, lucia);
  return lucia;
}
