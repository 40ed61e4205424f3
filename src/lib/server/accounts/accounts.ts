import { randomUUID } from 'node:crypto';
import { credentialProblem } from '$lib/model/credentials';
import type { Account } from '$lib/model/protocol';
import type { AccountId } from '$lib/model/record';
import { nameKey } from '$lib/model/text';
import type { Work } from '../database/database';
import type { Queries, UserRow } from '../database/tables';
import { eraseUnused } from '../files/objects';
import { Rejection } from '../rejection';
import type { Services } from '../services';
import { leaveEverySpace, requireNoSpaces } from '../spaces/account-deletion';
import { fellowMembersOf, outdateRosters } from '../spaces/roster';
import { createSpace } from '../sync/spaces';
import { hashPassword, passwordMatches } from './passwords';

export type Profile = Pick<Account, 'username' | 'email' | 'displayName'>;

type ProfileColumns = Omit<UserRow, 'id' | 'password_hash' | 'personal_space' | 'roster'>;

export function requireValid(
  rule: keyof typeof credentialProblem,
  value: string,
  field: string = rule
): void {
  const problem = credentialProblem[rule](value);
  if (problem) throw new Rejection('BAD_REQUEST', problem, { field });
}

function columnsOf(profile: Profile): ProfileColumns {
  for (const field of ['displayName', 'username', 'email'] as const) {
    requireValid(field, profile[field]);
  }
  const { username, email, displayName } = profile;
  const keys = { username_key: nameKey(username), email_key: nameKey(email) };
  return { username, email, display_name: displayName, ...keys };
}

/** A username has no @ and an email address has one, so a name can only ever mean one account. */
export function findUser(db: Queries, usernameOrEmail: string): Promise<UserRow | undefined> {
  return db
    .selectFrom('users')
    .selectAll()
    .where(
      usernameOrEmail.includes('@') ? 'email_key' : 'username_key',
      '=',
      nameKey(usernameOrEmail)
    )
    .executeTakeFirst();
}

export const userWithId = (db: Queries, id: AccountId): Promise<UserRow | undefined> =>
  db.selectFrom('users').selectAll().where('id', '=', id).executeTakeFirst();

async function requireFreeNames(db: Queries, id: AccountId, profile: Profile): Promise<void> {
  for (const field of ['username', 'email'] as const) {
    const holder = await findUser(db, profile[field]);
    if (holder && holder.id !== id) {
      throw new Rejection('CONFLICT', `That ${field} is already taken.`, { field });
    }
  }
}

/** @param admit runs first in the same transaction, and may refuse. */
export async function createAccount(
  { database }: Services,
  profile: Profile,
  password: string,
  admit?: Work<void>
): Promise<UserRow> {
  const columns = columnsOf(profile);
  requireValid('password', password);
  const user: UserRow = {
    ...columns,
    id: randomUUID(),
    password_hash: await hashPassword(password),
    personal_space: randomUUID(),
    roster: ''
  };
  await database.write(async (db) => {
    await admit?.(db);
    await requireFreeNames(db, user.id, profile);
    await db.insertInto('users').values(user).execute();
    await createSpace(db, user.personal_space, user.id);
  });
  return user;
}

/** The user with this name and password. Wrong guesses count against `address`. */
export async function verifiedUser(
  { database, throttle }: Services,
  address: string,
  { name, password }: { name: string; password: string }
): Promise<UserRow | undefined> {
  const user = await database.alone((db) => findUser(db, name));
  // Counted by the name as typed: one count for both would show which address goes with a username.
  const right = await throttle.guess(address, nameKey(name), () =>
    passwordMatches(user?.password_hash, password)
  );
  return right ? user : undefined;
}

export async function updateProfile(
  { database, notices }: Services,
  account: Account,
  profile: Profile
): Promise<Account> {
  const columns = columnsOf(profile);
  const told = await database.write(async (db) => {
    await requireFreeNames(db, account.id, profile);
    await db.updateTable('users').set(columns).where('id', '=', account.id).execute();
    const companions = await fellowMembersOf(db, account.id);
    await outdateRosters(db, companions);
    return companions;
  });
  for (const one of told) notices.reconnect(one);
  return { ...account, ...profile };
}

/**
 * Every login ends with it, except the one to `keep`, and so does a link to reset it.
 * Returns the new hash.
 * @param along runs in the same transaction, and may refuse.
 */
export async function changePassword(
  { logins }: Services,
  account: AccountId,
  password: string,
  { keep, along }: { keep?: string; along?: Work<void> }
): Promise<string> {
  requireValid('password', password, 'newPassword');
  const password_hash = await hashPassword(password);
  await logins.end(
    account,
    (login) => login !== keep,
    async (db) => {
      await along?.(db);
      await db.deleteFrom('tickets').where('account', '=', account).execute();
      await db.updateTable('users').set({ password_hash }).where('id', '=', account).execute();
    }
  );
  return password_hash;
}

/** Its own space and all that is in it go too, by the foreign keys. Only its random id stays. */
export async function deleteAccount(services: Services, id: AccountId): Promise<void> {
  const { logins, database } = services;
  await leaveEverySpace(services, id);
  await logins.end(
    id,
    () => true,
    async (db) => {
      await requireNoSpaces(db, id);
      await db.deleteFrom('users').where('id', '=', id).execute();
      await db
        .insertInto('deleted_accounts')
        .values({ id })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    }
  );
  await eraseUnused(services);
  await database.forgetErased();
}

export async function wasDeleted({ database }: Services, id: AccountId): Promise<boolean> {
  return !!(await database.alone((db) =>
    db.selectFrom('deleted_accounts').select('id').where('id', '=', id).executeTakeFirst()
  ));
}
