import { hash } from 'node:crypto';
import { generateVAPIDKeys, sendNotification, WebPushError, type VapidKeys } from 'web-push';
import { clipped, type Notification } from '$lib/model/reminders';
import { retryAfter } from '$lib/model/retry-after';
import type { Database } from '../database/database';
import type { SubscriptionRow } from '../database/tables';
import { faultName } from '../rejection';
import type { Services } from '../services';
import { contactFor, isPushService } from './endpoints';

/** A push service takes 4,096 bytes, of which the encryption needs 103. */
const MOST_BYTES = 3_900;
const PATIENCE_MS = 8_000;

export type Outcome =
  | { readonly fate: 'sent' | 'gone' }
  | { readonly fate: 'refused'; readonly status: number }
  | { readonly fate: 'later'; readonly waitMs?: number };

/** Made when first needed, and kept in the database, so that servers and backups have the same. */
export async function pushKeys(database: Database): Promise<VapidKeys> {
  const stored = await database.alone((db) =>
    db
      .selectFrom('push_keys')
      .select(['public_key as publicKey', 'private_key as privateKey'])
      .executeTakeFirst()
  );
  if (stored) return stored;
  const { publicKey, privateKey } = generateVAPIDKeys();
  await database.write((db) =>
    db
      .insertInto('push_keys')
      .values({ id: 1, public_key: publicKey, private_key: privateKey })
      .onConflict((conflict) => conflict.doNothing())
      .execute()
  );
  return pushKeys(database);
}

function payloadOf(notification: Notification): string {
  for (let most = 600; ; most = Math.floor(most / 2)) {
    const done = most > 50 ? notification.done : undefined;
    const payload = JSON.stringify({
      ...notification,
      body: clipped(notification.body, most),
      done
    });
    if (Buffer.byteLength(payload) <= MOST_BYTES || !done) return payload;
  }
}

/** One attempt. The library follows no redirect, and reports one as a refusal. */
export async function sendPush(
  { database, pushHosts, pushContact, now, log }: Services,
  { endpoint, p256dh, auth, site }: SubscriptionRow,
  notification: Notification,
  expires: number
): Promise<Outcome> {
  // The operator may have taken its host off the list.
  if (!isPushService(endpoint, pushHosts)) return { fate: 'gone' };
  const options = {
    vapidDetails: { ...(await pushKeys(database)), subject: contactFor(site, pushContact) },
    TTL: Math.max(0, Math.floor((expires - now()) / 1_000)),
    urgency: 'high',
    // A follow-up takes the place of a reminder that is still waiting at the push service.
    topic: hash('sha256', notification.tag, 'base64url').slice(0, 32),
    timeout: PATIENCE_MS
  } as const;
  try {
    await sendNotification({ endpoint, keys: { p256dh, auth } }, payloadOf(notification), options);
    return { fate: 'sent' };
  } catch (error) {
    const { statusCode: status, headers } = error instanceof WebPushError ? error : ({} as never);
    if (status === 404 || status === 410) return { fate: 'gone' };
    log('push failed', { host: new URL(endpoint).host, status, fault: faultName(error) }, 'warn');
    if (!status) return { fate: 'later' };
    if (status !== 429 && status < 500) return { fate: 'refused', status };
    const seconds = retryAfter(new Headers(headers));
    return { fate: 'later', waitMs: seconds && Math.ceil(seconds * 1_000) };
  }
}
