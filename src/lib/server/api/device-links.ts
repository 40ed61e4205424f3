import { z } from 'zod';
import * as links from '../accounts/device-links';
import { deviceName } from '../accounts/device-name';
import { logIn, text } from './account';
import { forAccount, forAnyone, router } from './procedures';

const link = z.object({ token: text });
const claim = z.object({ claim: text });

/** None is a query, whose secret would be in its address. */
export const deviceLinksRouter = router({
  offer: forAccount.mutation(({ ctx }) => links.offerLink(ctx.services, ctx.login)),

  state: forAccount
    .input(link)
    .mutation(({ ctx, input }) => links.stateOfLink(ctx.services, ctx.login, input.token)),

  confirm: forAccount
    .input(link)
    .mutation(({ ctx, input }) => links.confirmLink(ctx.services, ctx.login, input.token)),

  withdraw: forAccount
    .input(link)
    .mutation(({ ctx, input }) => links.withdrawLink(ctx.services, ctx.login, input.token)),

  username: forAnyone
    .input(link)
    .mutation(({ ctx, input }) => links.usernameOfLink(ctx.services, input.token)),

  claim: forAnyone
    .input(link)
    .mutation(({ ctx, input }) =>
      links.claimLink(ctx.services, input.token, deviceName(ctx.userAgent))
    ),

  isConfirmed: forAnyone
    .input(claim)
    .mutation(({ ctx, input }) => links.isConfirmed(ctx.services, input.claim)),

  logIn: forAnyone
    .input(claim)
    .mutation(async ({ ctx, input }) =>
      logIn(ctx, await links.collectLink(ctx.services, input.claim))
    )
});
