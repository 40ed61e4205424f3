import { pullRequest, pushRequest } from '$lib/model/wire';
import { pull } from '../sync/pull';
import { push } from '../sync/push';
import { accountRouter } from './account';
import { forAccount, router } from './procedures';

export const api = router({
  account: accountRouter,
  sync: router({
    push: forAccount
      .input(pushRequest)
      .mutation(({ ctx, input }) => push(ctx.services, ctx.login.account.id, input)),
    pull: forAccount
      .input(pullRequest)
      .query(({ ctx, input }) => pull(ctx.services, ctx.login.account.id, input))
  })
});

export type Api = typeof api;
