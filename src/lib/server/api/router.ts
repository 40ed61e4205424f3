import type { PullReply, Rewound } from '$lib/model/protocol';
import { pullRequest, pushRequest } from '$lib/model/wire';
import { pull } from '../sync/pull';
import { push } from '../sync/push';
import { accountRouter } from './account';
import { filesRouter } from './files';
import { forAccount, router } from './procedures';
import { publishedRouter } from './published';
import { remindersRouter } from './reminders';
import { spacesRouter } from './spaces';

export const api = router({
  account: accountRouter,
  spaces: spacesRouter,
  published: publishedRouter,
  reminders: remindersRouter,
  files: filesRouter,
  sync: router({
    push: forAccount
      .input(pushRequest)
      .mutation(({ ctx, input }) => push(ctx.services, ctx.login.account.id, input)),
    pull: forAccount
      .input(pullRequest)
      .query(async ({ ctx: { services, login }, input }): Promise<PullReply | Rewound> => {
        const reply = await pull(services, login.account.id, input);
        return login.roster && 'head' in reply ? { ...reply, roster: login.roster } : reply;
      })
  })
});

export type Api = typeof api;
