// Lucia is no longer maintained upstream, so only `logins.ts` uses it, and only through here.
import { NodePostgresAdapter } from '@lucia-auth/adapter-postgresql';
import { BetterSqlite3Adapter } from '@lucia-auth/adapter-sqlite';
import { CompiledQuery } from 'kysely';
import { Lucia, TimeSpan, type Adapter } from 'lucia';
import type { Pool } from 'pg';
import { batched } from '../database/batched';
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

const selectLogins = batched('login', (db, keys: { login: string }[]) =>
  db
    .selectFrom('sessions')
    .innerJoin('users', 'users.id', 'user_id')
    .selectAll('users')
    .select(['sessions.id as login', 'expires_at', 'device', 'seen_at'])
    .where(
      'sessions.id',
      'in',
      keys.map(({ login }) => login)
    )
    .execute()
);

/** Every request asks this, and the adapter's own way takes two round trips for each. */
async function sessionAndUser(db: Queries, id: string): ReturnType<Adapter['getSessionAndUser']> {
  const [row] = await selectLogins(db, [{ login: id }]);
  if (!row) return [null, null];
  const { login, expires_at, device, seen_at, id: userId, ...attributes } = row;
  const expiresAt = new Date(expires_at * 1_000);
  return [
    { id: login, userId, expiresAt, attributes: { device, seen_at } },
    { id: userId, attributes }
  ];
}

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
  const adapter = new NodePostgresAdapter({ query } as unknown as Pool, TABLES);
  adapter.getSessionAndUser = (id) => sessionAndUser(db, id);
  return adapter;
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
