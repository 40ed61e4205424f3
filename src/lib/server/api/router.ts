import type { PullReply, PushReply, Rewound } from '$lib/model/protocol';
import { forgetRequest, pullRequest, pushRequest } from '$lib/model/wire';
import { pull } from '../sync/pull';
import { push } from '../sync/push';
import { forgetReceipts } from '../sync/receipts';
import { accountRouter } from './account';
import { deviceLinksRouter } from './device-links';
import { filesRouter } from './files';
import { passkeysRouter } from './passkeys';
import { forAccount, router } from './procedures';
import { publishedRouter } from './published';
import { recoveryRouter } from './recovery';
import { remindersRouter } from './reminders';
import { spacesRouter } from './spaces';
import { tokensRouter } from './tokens';

export const api = router({
  account: accountRouter,
  recovery: recoveryRouter,
  passkeys: passkeysRouter,
  deviceLinks: deviceLinksRouter,
  tokens: tokensRouter,
  spaces: spacesRouter,
  published: publishedRouter,
  reminders: remindersRouter,
  files: filesRouter,
  sync: router({
    push: forAccount
      .input(pushRequest)
      .mutation(async ({ ctx: { services, login }, input }): Promise<PushReply | Rewound> => {
        const reply = await push(services, login.account.id, input);
        return login.roster && 'changes' in reply ? { ...reply, roster: login.roster } : reply;
      }),
    pull: forAccount
      .input(pullRequest)
      .query(async ({ ctx: { services, login }, input }): Promise<PullReply | Rewound> => {
        const reply = await pull(services, login.account.id, input);
        return login.roster && 'head' in reply ? { ...reply, roster: login.roster } : reply;
      }),
    forget: forAccount
      .input(forgetRequest)
      .mutation(({ ctx, input }) => forgetReceipts(ctx.services, ctx.login.account.id, input))
  })
});

export type Api = typeof api;
