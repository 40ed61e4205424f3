import type { Account, SignedInDevice } from '$lib/model/protocol';
import type { AccountId } from '$lib/model/record';
import { allOnceSettled } from '../database/batched';
import type { Database, Work } from '../database/database';
import type { Queries, UserRow } from '../database/tables';
import { Rejection } from '../rejection';
import { luciaIn, type Sessions } from './lucia';
import { digestOf, newToken } from './tokens';

/** One browser's proof that it is an account. */
export interface Login {
  readonly id: string;
  readonly account: Account;
  readonly expires: number;
  /** The token of the account's list of shared spaces. */
  readonly roster: string;
}

export const accountOf = (user: UserRow): Account => ({
  id: user.id,
  username: user.username,
  email: user.email,
  displayName: user.display_name,
  space: user.personal_space
});

/** For a write that makes a new way in, which must not land after a reset has ended the login. */
export async function requireStillLoggedIn(db: Queries, { id }: Pick<Login, 'id'>): Promise<void> {
  if (await db.selectFrom('sessions').select('id').where('id', '=', id).executeTakeFirst()) return;
  throw new Rejection('UNAUTHORIZED', 'You are logged out.', { reason: 'signed-out' });
}

type Validated = Awaited<ReturnType<Sessions['validateSession']>>;

export class Logins {
  /** The logins that requests have named since the database was last asked, and its answers. */
  #asked: { ids: string[]; answers: Promise<Validated[]> } | undefined;
  constructor(
    private readonly database: Database,
    private readonly onEnded: (login: string) => void
  ) {}

  /** Returns the cookie's value, or nothing if the password has changed since `user` was read. */
  async start(user: UserRow, device: string): Promise<string | undefined> {
    const token = newToken();
    await this.database.alone((db) => this.#lucia(db).deleteExpiredSessions());
    return this.database.write(async (db) => {
      const unchanged = await db
        .selectFrom('users')
        .select('id')
        .where('id', '=', user.id)
        .where('password_hash', '=', user.password_hash)
        .executeTakeFirst();
      if (!unchanged) return undefined;
      const details = { device, seen_at: Date.now() };
      await this.#lucia(db).createSession(user.id, details, { sessionId: digestOf(token) });
      return token;
    });
  }

  async find(token: string | undefined): Promise<Login | undefined> {
    if (!token) return undefined;
    const { session, user } = await this.#validate(digestOf(token));
    if (!session) return undefined;
    const expires = session.expiresAt.getTime();
    return { id: session.id, account: accountOf(user), expires, roster: user.roster };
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
    const sessions = await this.database.alone((db) => this.#lucia(db).getUserSessions(account.id));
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
    const ended = await this.database.write(async (db) => {
      const lucia = this.#lucia(db);
      const ids = (await lucia.getUserSessions(account)).map(({ id }) => id).filter(chosen);
      for (const id of ids) await lucia.invalidateSession(id);
      await along?.(db);
      return ids;
    });
    for (const id of ended) this.onEnded(id);
  }

  /** Requests that arrive together share a connection and, on PostgreSQL, a statement. */
  async #validate(id: string): Promise<Validated> {
    const ask = async (ids: string[]): Promise<Validated[]> => {
      await new Promise((resolve) => setImmediate(resolve));
      return this.database.alone((db) => {
        this.#asked = undefined;
        return allOnceSettled(ids.map((one) => this.#lucia(db).validateSession(one)));
      });
    };
    const ids = this.#asked?.ids ?? [];
    const { answers } = (this.#asked ??= { ids, answers: ask(ids) });
    const place = ids.push(id) - 1;
    try {
      return (await answers)[place] as Validated;
    } finally {
      // It is still there if no connection could be had.
      if (this.#asked?.ids === ids) this.#asked = undefined;
    }
  }

  #lucia(db: Queries): Sessions {
    return luciaIn(this.database, db);
  }
}
