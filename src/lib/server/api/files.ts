import type { FileUsage } from '$lib/model/files/protocol';
import { spaceFile } from '$lib/model/wire';
import { Upload } from '../files/upload';
import { filesUsedBy } from '../files/usage';
import { forAccount, router } from './procedures';

/** The bytes themselves go through `http/files.ts`. */
export const filesRouter = router({
  begin: forAccount
    .input(spaceFile)
    .mutation(({ ctx, input }) => new Upload(ctx.services, ctx.login.account.id, input).begin()),

  usage: forAccount.query(async ({ ctx: { services, login } }): Promise<FileUsage> => ({
    used: await services.database.read((db) => filesUsedBy(db, login.account.id)),
    limit: services.accountFileBytes
  }))
});
