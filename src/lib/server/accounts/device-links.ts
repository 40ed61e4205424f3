// A logged-in device lets another in. It offers a link, the first device to open that claims it,
// the person confirms that device, and it collects a login. The link alone logs nobody in.
import { randomInt } from 'node:crypto';
import { MINUTE_MS } from '$lib/model/zones';
import type { DeviceLinkRow, Queries, UserRow } from '../database/tables';
import { Rejection } from '../rejection';
import type { Services } from '../services';
import { requireStillLoggedIn, type Login } from './logins';
import { digestOf, newToken } from './tokens';

/** For scanning the code, and then once more for confirming. */
const STEP_MS = 2 * MINUTE_MS;

export type LinkState =
  | { readonly step: 'offered' | 'ended' }
  | { readonly step: 'claimed'; readonly device: string; readonly code: string };

const ended = (): Rejection =>
  new Rejection(
    'FORBIDDEN',
    'This code has expired, was used by another device or was turned down. Show a new one.'
  );

type Key = Partial<Pick<DeviceLinkRow, 'login' | 'id' | 'claim'>>;

const liveLink = (db: Queries, key: Key, now: number): Promise<DeviceLinkRow | undefined> =>
  db
    .selectFrom('device_links')
    .selectAll()
    .where((where) => where.and(key))
    .where('expires', '>', now)
    .executeTakeFirst();

const drop = (db: Queries, key: Key): Promise<unknown> =>
  db
    .deleteFrom('device_links')
    .where((where) => where.and(key))
    .execute();

const amend = (
  db: Queries,
  { id }: DeviceLinkRow,
  change: Partial<DeviceLinkRow>
): Promise<unknown> => db.updateTable('device_links').set(change).where('id', '=', id).execute();

const userBehind = (db: Queries, { login }: DeviceLinkRow): Promise<UserRow> =>
  db
    .selectFrom('sessions')
    .innerJoin('users', 'users.id', 'sessions.user_id')
    .selectAll('users')
    .where('sessions.id', '=', login)
    .executeTakeFirstOrThrow();

async function unclaimed(db: Queries, token: string, now: number): Promise<DeviceLinkRow> {
  const link = await liveLink(db, { id: digestOf(token) }, now);
  if (!link || link.claim) throw ended();
  return link;
}

/** Returns the link's token. The login's earlier link stops working. */
export async function offerLink({ database, now }: Services, login: Login): Promise<string> {
  const token = newToken();
  await database.write(async (db) => {
    await requireStillLoggedIn(db, login);
    await drop(db, { login: login.id });
    const row = { login: login.id, id: digestOf(token), expires: now() + STEP_MS, confirmed: 0 };
    await db.insertInto('device_links').values(row).execute();
  });
  return token;
}

export async function stateOfLink(
  { database, now }: Services,
  login: Login,
  token: string
): Promise<LinkState> {
  const link = await database.alone((db) =>
    liveLink(db, { login: login.id, id: digestOf(token) }, now())
  );
  if (link?.device && link.code) return { step: 'claimed', device: link.device, code: link.code };
  return { step: link ? 'offered' : 'ended' };
}

/** The new device shows it first, so that nobody is led into a stranger's account. */
export const usernameOfLink = ({ database, now }: Services, token: string): Promise<string> =>
  database.read(async (db) => (await userBehind(db, await unclaimed(db, token, now()))).username);

export async function claimLink(
  { database, now }: Services,
  token: string,
  device: string
): Promise<{ claim: string; code: string }> {
  const [claim, code] = [newToken(), String(randomInt(1_000, 10_000))];
  await database.write(async (db) => {
    const link = await unclaimed(db, token, now());
    await amend(db, link, { claim: digestOf(claim), device, code, expires: now() + STEP_MS });
  });
  return { claim, code };
}

export function confirmLink(
  { database, now }: Services,
  login: Login,
  token: string
): Promise<void> {
  return database.write(async (db) => {
    const link = await liveLink(db, { login: login.id, id: digestOf(token) }, now());
    if (!link?.claim) throw ended();
    await amend(db, link, { confirmed: 1, expires: now() + STEP_MS });
  });
}

export async function withdrawLink(
  { database }: Services,
  login: Login,
  token: string
): Promise<void> {
  await database.write((db) => drop(db, { login: login.id, id: digestOf(token) }));
}

async function claimed(db: Queries, claim: string, now: number): Promise<DeviceLinkRow> {
  return (await liveLink(db, { claim: digestOf(claim) }, now)) ?? Promise.reject(ended());
}

export const isConfirmed = ({ database, now }: Services, claim: string): Promise<boolean> =>
  database.alone(async (db) => !!(await claimed(db, claim, now())).confirmed);

/** Uses the link up, and returns the account to log in to. */
export function collectLink({ database, now }: Services, claim: string): Promise<UserRow> {
  return database.write(async (db) => {
    const link = await claimed(db, claim, now());
    if (!link.confirmed)
      throw new Rejection('FORBIDDEN', 'The other device has not confirmed this one yet.');
    await drop(db, { id: link.id });
    return userBehind(db, link);
  });
}
