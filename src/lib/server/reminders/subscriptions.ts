// A subscription belongs to a login, and goes with it by its foreign key.
import { ECDH } from 'node:crypto';
import { isZone, MINUTE_MS } from '$lib/model/zones';
import type { Login } from '../accounts/logins';
import { Rejection } from '../rejection';
import type { Services } from '../services';
import { nextDigestAt } from './digests';
import { isPushService } from './endpoints';
import { sendPush } from './web-push';

export interface Subscription {
  readonly endpoint: string;
  readonly keys: { readonly p256dh: string; readonly auth: string };
  /** The device's, in which its messages give times and its digest comes. */
  readonly zone: string;
  /** The address at which the device has the app. */
  readonly site: string;
  /** The name of the device's database, which its messages hand to its service worker. */
  readonly database: string;
}

function areKeys({ p256dh, auth }: Subscription['keys']): boolean {
  const [point, secret] = [Buffer.from(p256dh, 'base64url'), Buffer.from(auth, 'base64url')];
  try {
    ECDH.convertKey(point, 'prime256v1');
    return point.length === 65 && secret.length === 16;
  } catch {
    return false;
  }
}

/** A device repeats it whenever it opens the app, since its endpoint and its zone can change. */
export async function subscribe(
  { database, pushHosts, now }: Services,
  { id: login, account }: Login,
  { endpoint, keys, zone, site, database: name }: Subscription
): Promise<void> {
  if (!isPushService(endpoint, pushHosts)) {
    const message =
      'This server does not send to this browser’s push service. Its operator can allow it with --push-hosts.';
    throw new Rejection('BAD_REQUEST', message);
  }
  if (!areKeys(keys)) throw new Rejection('BAD_REQUEST', 'The subscription’s keys are not valid.');
  const values = {
    endpoint,
    ...keys,
    zone: isZone(zone) ? zone : 'UTC',
    site,
    database_name: name
  };
  await database.write(async (db) => {
    // A browser has one endpoint, whoever logs in on it.
    const earlier = db.deleteFrom('subscriptions').where('endpoint', '=', endpoint);
    await earlier.where('login', '!=', login).execute();
    await db
      .insertInto('subscriptions')
      .values({
        ...values,
        login,
        account: account.id,
        digest_at: nextDigestAt(now(), values.zone)
      })
      .onConflict((conflict) => conflict.column('login').doUpdateSet(values))
      .execute();
  });
}

export async function unsubscribe({ database }: Services, login: string): Promise<void> {
  await database.write((db) => db.deleteFrom('subscriptions').where('login', '=', login).execute());
}

/** Sends one message at once, and says what stood in its way. */
export async function sendTest(services: Services, { id, account }: Login): Promise<void> {
  await services.throttle.testPush(account.id);
  const subscription = await services.database.alone((db) =>
    db.selectFrom('subscriptions').selectAll().where('login', '=', id).executeTakeFirst()
  );
  const test = { title: 'Reminders work', body: 'This is how one will look.', tag: 'test' };
  const outcome = subscription
    ? await sendPush(services, subscription, test, services.now() + 5 * MINUTE_MS)
    : ({ fate: 'gone' } as const);
  if (outcome.fate === 'gone') {
    await unsubscribe(services, id);
    const message = 'This device’s subscription has ended. Turn reminders off and on again.';
    throw new Rejection('NOT_FOUND', message);
  }
  if (outcome.fate === 'refused') {
    const message = `The push service refused the message (${outcome.status}). The server’s operator may have to set --push-contact.`;
    throw new Rejection('PRECONDITION_FAILED', message);
  }
  if (outcome.fate === 'later') {
    const message = 'The server could not get through to the push service. Try again later.';
    throw new Rejection('PRECONDITION_FAILED', message);
  }
}
