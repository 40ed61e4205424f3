import { randomBytes } from 'node:crypto';
import { limits } from '$lib/model/limits';
import type { AccountId, SpaceId } from '$lib/model/record';
import { DAY_MS, MINUTE_MS } from '$lib/model/zones';
import type { Work } from '../database/database';
import type { ApiTokenRow, UserRow } from '../database/tables';
import { Rejection } from '../rejection';
import type { Services } from '../services';
import { spaceFor } from '../sync/spaces';
import { requireValid } from './accounts';
import { digestOf, newToken } from './tokens';

/** Lets a scanner for leaked secrets know one, and keeps a hyphen from being its first sign. */
const PREFIX = 'satchel_';

export interface TokenRequest {
  readonly name: string;
  readonly readOnly: boolean;
  /** Without one, it is for every space that the account is in when it is used. */
  readonly space?: SpaceId;
  /** Without them, it lasts until it is revoked. */
  readonly days?: number;
}

export interface ApiToken extends Pick<
  ApiTokenRow,
  'id' | 'name' | 'space' | 'created' | 'expires' | 'used'
> {
  readonly readOnly: boolean;
}

/** A token, with what a request needs to know of its account. */
export type Bearer = ApiTokenRow & Pick<UserRow, 'personal_space' | 'roster'>;

/**
 * Returns the token, which is not kept.
 * @param admit runs first in the same transaction, and may refuse.
 */
export async function createToken(
  { database, now }: Services,
  account: AccountId,
  { name, readOnly, space, days }: TokenRequest,
  admit?: Work<void>
): Promise<string> {
  requireValid('name', name);
  const token = PREFIX + newToken();
  await database.write(async (db) => {
    await admit?.(db);
    if (space) await spaceFor(db, account, space);
    const held = await db
      .selectFrom('api_tokens')
      .select('id')
      .where('account', '=', account)
      .execute();
    if (held.length >= limits.tokensPerAccount) {
      const message = `An account has at most ${limits.tokensPerAccount} tokens. Revoke one first.`;
      throw new Rejection('CONFLICT', message);
    }
    await db
      .insertInto('api_tokens')
      .values({
        ...{ account, name, space },
        id: randomBytes(6).toString('hex'),
        digest: digestOf(token),
        read_only: Number(readOnly),
        created: now(),
        expires: days && now() + days * DAY_MS
      })
      .execute();
  });
  return token;
}

/** Those that have expired too, so that their owner sees why a script has stopped. */
export async function tokensOf({ database }: Services, account: AccountId): Promise<ApiToken[]> {
  const rows = await database.alone((db) =>
    db
      .selectFrom('api_tokens')
      .select(['id', 'name', 'read_only', 'space', 'created', 'expires', 'used'])
      .where('account', '=', account)
      .orderBy('created')
      .execute()
  );
  return rows.map(({ read_only, ...rest }) => ({ ...rest, readOnly: !!read_only }));
}

export async function revokeToken(
  { database }: Services,
  account: AccountId,
  id: string
): Promise<void> {
  await database.write((db) =>
    db
      .deleteFrom('api_tokens')
      .where((where) => where.and({ id, account }))
      .execute()
  );
}

export const findToken = ({ database }: Services, token: string): Promise<Bearer | undefined> =>
  database.alone((db) =>
    db
      .selectFrom('api_tokens')
      .innerJoin('users', 'users.id', 'api_tokens.account')
      .selectAll('api_tokens')
      .select(['personal_space', 'roster'])
      .where('digest', '=', digestOf(token))
      .executeTakeFirst()
  );

/** To the minute, so that most reads write nothing. */
export async function noteUse({ database, now }: Services, { id, used }: Bearer): Promise<void> {
  if (used && used > now() - MINUTE_MS) return;
  await database.write((db) =>
    db.updateTable('api_tokens').set({ used: now() }).where('id', '=', id).execute()
  );
}
