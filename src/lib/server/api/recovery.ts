import { z } from 'zod';
import { codeMade, makeCode, resetByCode, resetByLink, userOfLink } from '../accounts/recovery';
import { logIn, requirePassword, secret, text } from './account';
import { forAccount, forAnyone, router } from './procedures';

export const recoveryRouter = router({
  codeMade: forAccount.query(({ ctx }) => codeMade(ctx.services, ctx.login.account.id)),

  makeCode: forAccount.input(z.object({ password: secret })).mutation(async ({ ctx, input }) => {
    await requirePassword(ctx, input.password);
    return makeCode(ctx.services, ctx.login);
  }),

  resetByCode: forAnyone
    .input(z.object({ name: text, code: text, newPassword: secret }))
    .mutation(async ({ ctx, input }) =>
      logIn(ctx, await resetByCode(ctx.services, ctx.address, input))
    ),

  /** Not a query, whose input would be in its address. */
  usernameOfLink: forAnyone
    .input(z.object({ link: text }))
    .mutation(async ({ ctx, input }) => (await userOfLink(ctx.services, input.link)).username),

  resetByLink: forAnyone
    .input(z.object({ link: text, newPassword: secret }))
    .mutation(async ({ ctx, input }) =>
      logIn(ctx, await resetByLink(ctx.services, input.link, input.newPassword))
    )
});
