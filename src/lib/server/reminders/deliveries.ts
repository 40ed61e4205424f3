import { MINUTE_MS } from '$lib/model/zones';
import type { DeliveryRow, Queries, SubscriptionRow } from '../database/tables';
import { faultName } from '../rejection';
import type { Services } from '../services';
import { compose, type Message } from './compose';
import { unsubscribe } from './subscriptions';
import { sendPush } from './web-push';

/** A server that dies while it sends leaves its deliveries to be taken up after this long. */
const LEASE_MS = 2 * MINUTE_MS;
const RETRY_MS = { first: 30_000, most: 15 * MINUTE_MS };
const DEVICES_AT_ONCE = 16;

interface Claim {
  readonly subscription: SubscriptionRow;
  readonly rows: readonly DeliveryRow[];
}

/** Takes all that is due for one device, so that no other server does. */
async function claim(db: Queries, login: string, now: number): Promise<Claim | undefined> {
  const rows = await db
    .updateTable('deliveries')
    .set((eb) => ({ at: now + LEASE_MS, attempts: eb('attempts', '+', 1) }))
    .where('login', '=', login)
    .where('at', '<=', now)
    .where('expires', '>', now)
    .returningAll()
    .execute();
  // Logins go by the system's clock, and one that has run out may not have been deleted yet.
  const subscription = await db
    .selectFrom('subscriptions')
    .innerJoin('sessions', 'sessions.id', 'login')
    .selectAll('subscriptions')
    .where('login', '=', login)
    .where('expires_at', '>', Math.floor(Date.now() / 1_000))
    .executeTakeFirst();
  if (!subscription) await db.deleteFrom('subscriptions').where('login', '=', login).execute();
  return subscription && rows.length
    ? { subscription, rows: rows.sort((a, b) => a.due - b.due) }
    : undefined;
}

/** Without a time they are settled. They stay until they expire, so that none is queued again. */
async function putOff(
  { database }: Services,
  rows: readonly DeliveryRow[],
  at?: number
): Promise<void> {
  if (!rows.length) return;
  await database.write(async (db) => {
    for (const { login, space, subject, key, due, expires } of rows) {
      await db
        .updateTable('deliveries')
        .set({ at: Math.min(at ?? expires, expires) })
        .where((where) => where.and({ login, space, subject, key, due }))
        .execute();
    }
  });
}

async function send(
  services: Services,
  to: SubscriptionRow,
  { notification, rows }: Message
): Promise<void> {
  const expires = rows.reduce((latest, row) => Math.max(latest, row.expires), 0);
  const outcome = await sendPush(services, to, notification, expires);
  if (outcome.fate === 'gone') return unsubscribe(services, to.login);
  if (outcome.fate !== 'later') return putOff(services, rows);
  const backoff = Math.min(RETRY_MS.most, RETRY_MS.first * 2 ** ((rows[0]?.attempts ?? 1) - 1));
  return putOff(services, rows, services.now() + (outcome.waitMs ?? backoff));
}

async function deliverTo(services: Services, login: string): Promise<void> {
  const { database, now } = services;
  const claimed = await database.write((db) => claim(db, login, now()));
  if (!claimed) return;
  const { subscription, rows } = claimed;
  const messages = await database.read((db) => compose(services, db, subscription, rows));
  const told = new Set(messages.flatMap((message) => message.rows));
  await putOff(
    services,
    rows.filter((row) => !told.has(row))
  );
  for (const message of messages) await send(services, subscription, message);
}

/** Sends what is due, and forgets what has expired. It takes up no more once it is told to stop. */
export async function deliver(services: Services, stop?: AbortSignal): Promise<void> {
  const { database, log } = services;
  const now = services.now();
  const due = await database.alone((db) =>
    db.selectFrom('deliveries').select(['login', 'expires']).where('at', '<=', now).execute()
  );
  if (due.some(({ expires }) => expires <= now)) {
    await database.write((db) =>
      db.deleteFrom('deliveries').where('at', '<=', now).where('expires', '<=', now).execute()
    );
  }
  const logins = [...new Set(due.flatMap(({ login, expires }) => (expires > now ? login : [])))];
  const work = async (): Promise<void> => {
    for (let login; !stop?.aborted && (login = logins.pop());) {
      await deliverTo(services, login).catch((error) =>
        log('delivery failed', { fault: faultName(error) })
      );
    }
  };
  await Promise.all(Array.from({ length: DEVICES_AT_ONCE }, work));
}
