import { z } from 'zod';
import { deviceName } from '../accounts/device-name';
import { passkeysOf, removePasskey, renamePasskey } from '../accounts/passkeys';
import { addPasskey, creationOptions, requestOptions, userOfPasskey } from '../accounts/webauthn';
import { logIn, text } from './account';
import { forAccount, forAnyone, router } from './procedures';

const bytes = z
  .string()
  .max(20_000)
  .regex(/^[\w-]*$/);
const id = bytes.max(1_400);

const credential = z.object({
  id,
  rawId: id,
  type: z.literal('public-key'),
  // None of them is used.
  clientExtensionResults: z.unknown().transform(() => ({}))
});

const made = credential.extend({
  response: z.object({ clientDataJSON: bytes, attestationObject: bytes })
});

const signed = credential.extend({
  response: z.object({ clientDataJSON: bytes, authenticatorData: bytes, signature: bytes })
});

export const passkeysRouter = router({
  list: forAccount.query(({ ctx }) => passkeysOf(ctx.services, ctx.login.account.id)),

  beginAdding: forAccount.mutation(async ({ ctx }) => {
    await ctx.services.throttle.challenge(ctx.address);
    return creationOptions(ctx.services, ctx.login, ctx.origin);
  }),

  add: forAccount
    .input(made)
    .mutation(({ ctx, input: response }) =>
      addPasskey(ctx.services, ctx.login, ctx.origin, { name: deviceName(ctx.userAgent), response })
    ),

  rename: forAccount
    .input(z.object({ id, name: text }))
    .mutation(({ ctx, input }) => renamePasskey(ctx.services, ctx.login.account.id, input)),

  remove: forAccount
    .input(z.object({ id }))
    .mutation(({ ctx, input }) => removePasskey(ctx.services, ctx.login.account.id, input.id)),

  beginLogIn: forAnyone.mutation(async ({ ctx }) => {
    await ctx.services.throttle.challenge(ctx.address);
    return requestOptions(ctx.services, ctx.origin);
  }),

  logIn: forAnyone
    .input(signed)
    .mutation(async ({ ctx, input }) =>
      logIn(ctx, await userOfPasskey(ctx.services, ctx.origin, input))
    )
});
