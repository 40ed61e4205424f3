import { addDays } from '$lib/model/calendar';
import { dayAt, HOUR_MS, instantOf } from '$lib/model/zones';
import { inSlices } from '../database/tables';
import type { Services } from '../services';
import { addDeliveries } from './alarms';

/** The subject of a digest's delivery. It is too short for a record's id. */
export const DIGEST = 'digest';

/** By the device's own clock. */
const TIME = '09:00';
const USEFUL_MS = 12 * HOUR_MS;

export function nextDigestAt(now: number, zone: string): number {
  const today = dayAt(now, zone);
  const at = instantOf(`${today}T${TIME}`, zone);
  return at > now ? at : instantOf(`${addDays(today, 1)}T${TIME}`, zone);
}

/** Queues the day's digest for each device whose morning has come. */
export async function queueDigests({ database, now: clock }: Services): Promise<void> {
  const now = clock();
  const due = await database.alone((db) =>
    db.selectFrom('subscriptions').select('login').where('digest_at', '<=', now).execute()
  );
  for (const logins of inSlices(due.map(({ login }) => login))) {
    await database.write(async (db) => {
      const devices = db.selectFrom('subscriptions').select(['login', 'zone', 'digest_at']);
      for (const { login, zone, digest_at } of await devices
        .where('login', 'in', logins)
        .execute()) {
        if (digest_at > now) continue;
        const next = nextDigestAt(now, zone);
        const key = addDays(dayAt(next, zone), -1);
        const expires = instantOf(`${key}T${TIME}`, zone) + USEFUL_MS;
        const row = { login, space: '', subject: DIGEST, key, due: 0, missed: 0, attempts: 0 };
        await addDeliveries(db, [{ ...row, at: now, expires }]);
        const subscription = db.updateTable('subscriptions').where('login', '=', login);
        await subscription.set({ digest_at: next }).execute();
      }
    });
  }
}
