import { writeCalendar } from '$lib/model/icalendar';
import type { AccountId } from '$lib/model/record';
import { digestOf, newToken } from '../accounts/tokens';
import type { Services } from '../services';
import { listedIn, readableBy } from './readable';

/** When the account's feed was made, if it has one. */
export async function feedMade({ database }: Services, account: AccountId): Promise<number | null> {
  const feed = await database.alone((db) =>
    db
      .selectFrom('calendar_feeds')
      .select('created')
      .where('account', '=', account)
      .executeTakeFirst()
  );
  return feed?.created ?? null;
}

/** Returns the link's secret, which is not kept. An earlier link stops working. */
export async function makeFeed({ database, now }: Services, account: AccountId): Promise<string> {
  const token = newToken();
  const feed = { id: digestOf(token), created: now() };
  await database.write((db) =>
    db
      .insertInto('calendar_feeds')
      .values({ ...feed, account })
      .onConflict((conflict) => conflict.column('account').doUpdateSet(feed))
      .execute()
  );
  return token;
}

export async function revokeFeed({ database }: Services, account: AccountId): Promise<void> {
  await database.write((db) =>
    db.deleteFrom('calendar_feeds').where('account', '=', account).execute()
  );
}

/** What is due in the spaces that the link's account is in by now. */
export async function feedResponse(services: Services, token: string): Promise<Response> {
  const now = services.now();
  const events = await services.database.read(async (db) => {
    const feeds = db.selectFrom('calendar_feeds').select('account');
    const feed = await feeds.where('id', '=', digestOf(token)).executeTakeFirst();
    if (!feed) return undefined;
    const spaces = await readableBy(db, feed.account, now);
    return listedIn(services, db, spaces, (source, reader) => source.events(reader, now));
  });
  const headers = { 'cache-control': 'no-store', 'x-robots-tag': 'noindex' };
  if (!events) return new Response('There is no such calendar.\n', { status: 404, headers });
  return new Response(writeCalendar(events, now, 'Satchel'), {
    headers: { ...headers, 'content-type': 'text/calendar; charset=utf-8' }
  });
}
