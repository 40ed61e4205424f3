// The only module that knows Lucia, which is no longer maintained upstream.
import { createHash, randomBytes } from 'node:crypto';
import { BetterSqlite3Adapter } from '@lucia-auth/adapter-sqlite';
import { Lucia, TimeSpan } from 'lucia';
import type { Account, SignedInDevice } from '$lib/model/protocol';
import type { AccountId } from '$lib/model/record';
import type { Database, Work } from '../database/database';
import type { SessionRow, UserRow } from '../database/tables';
import type { Notices } from '../sync/notices';

type SessionDetails = Pick<SessionRow, 'device' | 'seen_at'>;
type Sessions = Lucia<SessionDetails, { account: Account }>;

declare module 'lucia' {
  interface Register {
    Lucia: Sessions;
    DatabaseSessionAttributes: SessionDetails;
    DatabaseUserAttributes: Omit<UserRow, 'id'>;
  }
}

/** One browser's proof that it is an account. */
export interface Login {
  readonly id: string;
  readonly account: Account;
  readonly expires: number;
}

/** Lucia extends a login that is used in the second half of this time. */
const LIFETIME = new TimeSpan(60, 'd');

const idOf = (token: string): string => createHash('sha256').update(token).digest('hex');

export const accountOf = (user: UserRow): Account => ({
  id: user.id,
  username: user.username,
  email: user.email,
  displayName: user.display_name,
  space: user.personal_space
});

/** Lucia's adapter uses the raw connection, so each call takes its turn through `Database`. */
export class Logins {
  readonly #lucia: Sessions;

  constructor(
    private readonly database: Database,
    private readonly notices: Notices
  ) {
    const tables = { user: 'users', session: 'sessions' };
    this.#lucia = new Lucia(new BetterSqlite3Adapter(database.connection, tables), {
      sessionExpiresIn: LIFETIME,
      getSessionAttributes: ({ device, seen_at }) => ({ device, seen_at }),
      // Lucia keeps the id apart from the other columns; `find` puts it back.
      getUserAttributes: (columns) => ({ account: accountOf({ ...columns, id: '' }) })
    });
  }

  /** Returns the cookie's value, or nothing if the password has changed since `user` was read. */
  start(user: UserRow, device: string): Promise<string | undefined> {
    const token = randomBytes(32).toString('base64url');
    return this.database.write(async (db) => {
      const unchanged = await db
        .selectFrom('users')
        .select('id')
        .where('id', '=', user.id)
        .where('password_hash', '=', user.password_hash)
        .executeTakeFirst();
      if (!unchanged) return undefined;
      await this.#lucia.deleteExpiredSessions();
      const details = { device, seen_at: Date.now() };
      await this.#lucia.createSession(user.id, details, { sessionId: idOf(token) });
      return token;
    });
  }

  async find(token: string | undefined): Promise<Login | undefined> {
    if (!token) return undefined;
    const { session, user } = await this.database.alone(() =>
      this.#lucia.validateSession(idOf(token))
    );
    if (!session) return undefined;
    const account = { ...user.account, id: user.id };
    return { id: session.id, account, expires: session.expiresAt.getTime() };
  }

  /** Notes that the device is in use, for the list of signed-in devices. */
  async touch({ id }: Login): Promise<void> {
    const now = Date.now();
    await this.database.write((db) =>
      db
        .updateTable('sessions')
        .set({ seen_at: now })
        .where('id', '=', id)
        .where('seen_at', '<', now - 3_600_000)
        .execute()
    );
  }

  async devices({ id, account }: Login): Promise<SignedInDevice[]> {
    const sessions = await this.database.alone(() => this.#lucia.getUserSessions(account.id));
    return sessions
      .map((one) => ({ id: one.id, name: one.device, seen: one.seen_at, current: one.id === id }))
      .sort((a, b) => Number(b.current) - Number(a.current) || b.seen - a.seen);
  }

  /**
   * Ends the chosen logins of an account, and their event streams.
   * @param along is more work for the same transaction.
   */
  async end(
    account: AccountId,
    chosen: (id: string) => boolean,
    along?: Work<unknown>
  ): Promise<void> {
    await this.database.write(async (db) => {
      for (const { id } of await this.#lucia.getUserSessions(account)) {
        if (chosen(id)) await this.#lucia.invalidateSession(id);
      }
      await along?.(db);
    });
    this.notices.disconnect(account, chosen);
  }
}
