// Making and using a passkey. `origin` is the page's, which `http/handle.ts` has checked.
import type * as Library from '@simplewebauthn/server';
import { limits } from '$lib/model/limits';
import type { AccountId } from '$lib/model/record';
import { MINUTE_MS } from '$lib/model/zones';
import type { TicketRow, UserRow } from '../database/tables';
import { Rejection } from '../rejection';
import type { Services } from '../services';
import { userWithId } from './accounts';
import { requireStillLoggedIn, type Login } from './logins';
import { passkeysOf } from './passkeys';
import { issueTicket, redeemTicket } from './tickets';

const CHALLENGE_MS = 10 * MINUTE_MS;

/** With its parsers of certificates it is large, and many servers never need it. */
const library = (): Promise<typeof Library> => import('@simplewebauthn/server');

/** What a challenge is for. One to log in with belongs to no account yet. */
type Ceremony = Pick<TicketRow, 'purpose' | 'account'>;

const LOGGING_IN: Ceremony = { purpose: 'use-passkey', account: null };
const adding = (account: AccountId): Ceremony => ({ purpose: 'add-passkey', account });

const siteOf = (origin: string): string => new URL(origin).hostname;

const notAccepted = (why: string): Rejection =>
  new Rejection('UNAUTHORIZED', `The passkey was not accepted. ${why}`);

function remember(
  { database, now }: Services,
  { purpose, account }: Ceremony,
  secret: string
): Promise<void> {
  return database.write((db) =>
    issueTicket(db, { purpose, secret }, account, { now: now(), lasts: CHALLENGE_MS })
  );
}

interface Expected {
  readonly expectedChallenge: string;
  readonly expectedOrigin: string;
  readonly expectedRPID: string;
}

/** Uses up the challenge that an answer names, whatever comes of the rest of its check. */
async function expectedOf(
  { database, now }: Services,
  { purpose, account }: Ceremony,
  origin: string,
  clientDataJSON: string
): Promise<Expected> {
  let stated: { challenge?: unknown; origin?: unknown };
  try {
    stated = Object(JSON.parse(Buffer.from(clientDataJSON, 'base64url').toString()));
  } catch {
    throw notAccepted('The browser’s answer cannot be read.');
  }
  const secret = typeof stated.challenge === 'string' ? stated.challenge : '';
  const ticket = await database.write((db) => redeemTicket(db, { purpose, secret }, now()));
  if (ticket?.account !== account) {
    throw notAccepted('The request for it has expired or was answered already. Try again.');
  }
  if (stated.origin !== origin) throw notAccepted(`It was used on another site than ${origin}.`);
  return { expectedChallenge: secret, expectedOrigin: origin, expectedRPID: siteOf(origin) };
}

/** The library throws for most faults, in words that quote the answer. */
async function verified<T extends { verified: boolean }>(
  check: Promise<T>
): Promise<T & { verified: true }> {
  const result = await check.catch(() => undefined);
  if (result?.verified) return result as T & { verified: true };
  throw notAccepted(
    'Its proof is not valid, or it was not unlocked with a PIN, face or fingerprint.'
  );
}

export async function creationOptions(
  services: Services,
  { account }: Login,
  origin: string
): Promise<Library.PublicKeyCredentialCreationOptionsJSON> {
  const held = await passkeysOf(services, account.id);
  if (held.length >= limits.passkeysPerAccount) {
    const message = `An account has at most ${limits.passkeysPerAccount} passkeys. Remove one first.`;
    throw new Rejection('CONFLICT', message);
  }
  const options = await (
    await library()
  ).generateRegistrationOptions({
    rpName: 'Satchel',
    rpID: siteOf(origin),
    userID: new TextEncoder().encode(account.id),
    userName: account.username,
    userDisplayName: account.displayName || account.username,
    excludeCredentials: held.map(({ id }) => ({ id })),
    // It stands in for both the name and the password.
    authenticatorSelection: { residentKey: 'required', userVerification: 'required' },
    timeout: CHALLENGE_MS
  });
  await remember(services, adding(account.id), options.challenge);
  return options;
}

export async function addPasskey(
  services: Services,
  login: Login,
  origin: string,
  { name, response }: { name: string; response: Library.RegistrationResponseJSON }
): Promise<void> {
  const account = login.account.id;
  const expected = await expectedOf(
    services,
    adding(account),
    origin,
    response.response.clientDataJSON
  );
  const { verifyRegistrationResponse } = await library();
  const { registrationInfo } = await verified(
    verifyRegistrationResponse({ response, ...expected })
  );
  const { id, publicKey, counter } = registrationInfo.credential;
  const public_key = Buffer.from(publicKey).toString('base64url');
  await services.database.write(async (db) => {
    await requireStillLoggedIn(db, login);
    const { numInsertedOrUpdatedRows } = await db
      .insertInto('passkeys')
      .values({ id, account, name, public_key, counter, created: services.now(), used: null })
      .onConflict((conflict) => conflict.doNothing())
      .executeTakeFirstOrThrow();
    if (!numInsertedOrUpdatedRows)
      throw new Rejection('CONFLICT', 'This passkey has been added already.');
  });
}

/** They name no passkey, so they tell nothing about any account. */
export async function requestOptions(
  services: Services,
  origin: string
): Promise<Library.PublicKeyCredentialRequestOptionsJSON> {
  const options = await (
    await library()
  ).generateAuthenticationOptions({
    rpID: siteOf(origin),
    userVerification: 'required',
    timeout: CHALLENGE_MS
  });
  await remember(services, LOGGING_IN, options.challenge);
  return options;
}

export async function userOfPasskey(
  services: Services,
  origin: string,
  response: Library.AuthenticationResponseJSON
): Promise<UserRow> {
  const { database, now } = services;
  const { id } = response;
  const unknown = (): Rejection =>
    notAccepted('No account here has it. It may have been removed: log in with your password.');
  const expected = await expectedOf(services, LOGGING_IN, origin, response.response.clientDataJSON);
  const passkey = await database.alone((db) =>
    db.selectFrom('passkeys').selectAll().where('id', '=', id).executeTakeFirst()
  );
  if (!passkey) throw unknown();
  const publicKey = new Uint8Array(Buffer.from(passkey.public_key, 'base64url'));
  const credential = { id, publicKey, counter: passkey.counter };
  const { verifyAuthenticationResponse } = await library();
  const { authenticationInfo } = await verified(
    verifyAuthenticationResponse({ response, credential, ...expected })
  );
  const user = await database.write(async (db) => {
    const { numUpdatedRows } = await db
      .updateTable('passkeys')
      .set({ counter: authenticationInfo.newCounter, used: now() })
      .where('id', '=', id)
      .executeTakeFirstOrThrow();
    return numUpdatedRows ? userWithId(db, passkey.account) : undefined;
  });
  if (!user) throw unknown();
  return user;
}
