import { z } from 'zod';
import { feedMade, makeFeed, revokeFeed } from '../reminders/calendar-feed';
import { sendTest, subscribe, unsubscribe } from '../reminders/subscriptions';
import { pushKeys } from '../reminders/web-push';
import { forAccount, router } from './procedures';

const printable = (most: number): z.ZodString =>
  z
    .string()
    .max(most)
    .regex(/^[!-~]+$/);

const subscription = z.object({
  endpoint: printable(2_000),
  keys: z.object({ p256dh: printable(100), auth: printable(100) }),
  zone: printable(100),
  site: printable(300),
  database: printable(150)
});

export const remindersRouter = router({
  key: forAccount.query(async ({ ctx }) => (await pushKeys(ctx.services.database)).publicKey),
  subscribe: forAccount
    .input(subscription)
    .mutation(({ ctx, input }) => subscribe(ctx.services, ctx.login, input)),
  unsubscribe: forAccount.mutation(({ ctx }) => unsubscribe(ctx.services, ctx.login.id)),
  test: forAccount.mutation(({ ctx }) => sendTest(ctx.services, ctx.login)),

  feed: forAccount.query(({ ctx }) => feedMade(ctx.services, ctx.login.account.id)),
  makeFeed: forAccount.mutation(({ ctx }) => makeFeed(ctx.services, ctx.login.account.id)),
  revokeFeed: forAccount.mutation(({ ctx }) => revokeFeed(ctx.services, ctx.login.account.id))
});
