import { z } from 'zod';
import { limits } from '$lib/model/limits';
import { ID_PATTERN } from '$lib/model/record';
import { createToken, revokeToken, tokensOf } from '../accounts/api-tokens';
import { requireStillLoggedIn } from '../accounts/logins';
import { requirePassword, secret, text } from './account';
import { forAccount, router } from './procedures';

const id = z.string().regex(ID_PATTERN);

export const tokensRouter = router({
  list: forAccount.query(({ ctx }) => tokensOf(ctx.services, ctx.login.account.id)),

  create: forAccount
    .input(
      z.object({
        name: text,
        password: secret,
        readOnly: z.boolean(),
        space: id.optional(),
        days: z.int().min(1).max(limits.tokenDays).optional()
      })
    )
    .mutation(async ({ ctx, input: { password, ...request } }) => {
      await requirePassword(ctx, password);
      const { services, login } = ctx;
      return createToken(services, login.account.id, request, (db) =>
        requireStillLoggedIn(db, login)
      );
    }),

  revoke: forAccount
    .input(z.object({ id }))
    .mutation(({ ctx, input }) => revokeToken(ctx.services, ctx.login.account.id, input.id))
});
