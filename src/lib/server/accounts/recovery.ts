// The ways to a new password without the old one.
import type { AccountId } from '$lib/model/record';
import { nameKey } from '$lib/model/text';
import { HOUR_MS } from '$lib/model/zones';
import type { Work } from '../database/database';
import type { Queries, UserRow } from '../database/tables';
import { Rejection } from '../rejection';
import type { Services } from '../services';
import { changePassword, findUser, userWithId } from './accounts';
import { requireStillLoggedIn, type Login } from './logins';
import { findTicket, issueTicket, redeemTicket } from './tickets';
import { digestOf, newToken, readableSecret } from './tokens';

/** 118 random bits, so a quick hash is enough. */
const CODE_GROUPS = 6;

/** Case, spaces and hyphens do not count, since it is typed from paper. */
const codeDigest = (code: string): string =>
  digestOf(code.toLowerCase().replace(/[\s\p{Pd}]/gu, ''));

const wrongCode = (): Rejection =>
  new Rejection(
    'UNAUTHORIZED',
    'The username, email or recovery code is not right. A code works only once.'
  );

const deadLink = (): Rejection =>
  new Rejection('FORBIDDEN', 'This link has been used or has expired. Ask for a new one.');

/**
 * Sets a password, and ends all that someone who knew the old one may have made, except passkeys,
 * which the owner reviews. Returns the account as it then is.
 * @param redeem uses up the proof in the same transaction, so a refused password costs nothing.
 */
export async function resetPassword(
  services: Services,
  user: UserRow,
  password: string,
  redeem?: Work<void>
): Promise<UserRow> {
  const password_hash = await changePassword(services, user.id, password, {
    async along(db) {
      await redeem?.(db);
      for (const table of ['api_tokens', 'recovery_codes', 'calendar_feeds'] as const) {
        await db.deleteFrom(table).where('account', '=', user.id).execute();
      }
    }
  });
  return { ...user, password_hash };
}

const codeOf = (
  db: Queries,
  account: AccountId
): Promise<{ digest: string; created: number } | undefined> =>
  db
    .selectFrom('recovery_codes')
    .select(['digest', 'created'])
    .where('account', '=', account)
    .executeTakeFirst();

/** When the account's recovery code was made, if it has one. */
export async function codeMade({ database }: Services, account: AccountId): Promise<number | null> {
  return (await database.alone((db) => codeOf(db, account)))?.created ?? null;
}

/** Returns the code, which is not kept. An earlier one stops working. */
export async function makeCode({ database, now }: Services, login: Login): Promise<string> {
  const code = readableSecret(CODE_GROUPS);
  const row = { digest: codeDigest(code), created: now() };
  await database.write(async (db) => {
    await requireStillLoggedIn(db, login);
    await db
      .insertInto('recovery_codes')
      .values({ ...row, account: login.account.id })
      .onConflict((conflict) => conflict.column('account').doUpdateSet(row))
      .execute();
  });
  return code;
}

/** A wrong code counts against `address` as a wrong password does. */
export async function resetByCode(
  services: Services,
  address: string,
  { name, code, newPassword }: { name: string; code: string; newPassword: string }
): Promise<UserRow> {
  const { database, throttle } = services;
  const user = await database.alone((db) => findUser(db, name));
  const matches: Work<boolean> = async (db) =>
    (await codeOf(db, user?.id ?? ''))?.digest === codeDigest(code);
  const isRight = await throttle.guess(address, nameKey(name), () => database.alone(matches));
  if (!user || !isRight) throw wrongCode();
  return resetPassword(services, user, newPassword, async (db) => {
    if (!(await matches(db))) throw wrongCode();
  });
}

/** Returns the link's secret. An earlier link stops working, and nothing else changes yet. */
export async function makeResetLink(
  { database, now }: Services,
  account: AccountId,
  hours: number
): Promise<string> {
  const ticket = { purpose: 'reset', secret: newToken() } as const;
  await database.write(async (db) => {
    const earlier = { account, purpose: ticket.purpose };
    await db
      .deleteFrom('tickets')
      .where((where) => where.and(earlier))
      .execute();
    await issueTicket(db, ticket, account, { now: now(), lasts: hours * HOUR_MS });
  });
  return ticket.secret;
}

/** Looking does not use the link up, so a messenger's preview of it does no harm. */
export async function userOfLink({ database, now }: Services, secret: string): Promise<UserRow> {
  const user = await database.read(async (db) => {
    const ticket = await findTicket(db, { purpose: 'reset', secret }, now());
    return userWithId(db, ticket?.account ?? '');
  });
  if (!user) throw deadLink();
  return user;
}

export async function resetByLink(
  services: Services,
  secret: string,
  password: string
): Promise<UserRow> {
  return resetPassword(services, await userOfLink(services, secret), password, async (db) => {
    if (!(await redeemTicket(db, { purpose: 'reset', secret }, services.now()))) throw deadLink();
  });
}
