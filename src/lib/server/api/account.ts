import { z } from 'zod';
import type { Account } from '$lib/model/protocol';
import {
  changePassword,
  createAccount,
  deleteAccount,
  updateProfile,
  verifiedUser
} from '../accounts/accounts';
import { checkSignUp } from '../accounts/sign-up-policy';
import { deviceName } from '../accounts/device-name';
import { accountOf, requireStillLoggedIn, type Login } from '../accounts/logins';
import type { UserRow } from '../database/tables';
import { Rejection } from '../rejection';
import { hasRecords } from '../sync/spaces';
import { forAccount, forAnyone, router, type Caller } from './procedures';

/** What a device needs to take up an account. */
export interface LoginReply {
  readonly account: Account;
  /** If so, the device asks before it adds the records made without an account. */
  readonly hasRecords: boolean;
  readonly publishing: boolean;
  /** In bytes. */
  readonly largestFile: number;
}

// Longer than anything valid, so that the rule for each field gets to explain itself.
export const secret = z.string().max(2_000);
export const text = secret.trim();

async function welcome({ services }: Caller, account: Account): Promise<LoginReply> {
  return {
    account,
    publishing: services.publishing,
    largestFile: services.largestFile,
    hasRecords: await services.database.alone((db) => hasRecords(db, account.space))
  };
}

export async function endOwnLogin({ services, token }: Caller): Promise<void> {
  const login = await services.logins.find(token);
  if (login) await services.logins.end(login.account.id, (id) => id === login.id);
}

export async function logIn(caller: Caller, user: UserRow | undefined): Promise<LoginReply> {
  const token = user && (await caller.services.logins.start(user, deviceName(caller.userAgent)));
  if (!token) throw new Rejection('UNAUTHORIZED', 'The username, email or password is not right.');
  await endOwnLogin(caller);
  caller.setToken(token);
  return welcome(caller, accountOf(user));
}

export async function requirePassword(
  caller: Caller & { login: Login },
  password: string
): Promise<void> {
  const name = caller.login.account.username;
  if (await verifiedUser(caller.services, caller.address, { name, password })) return;
  throw new Rejection('FORBIDDEN', 'That is not your current password.', { field: 'password' });
}

export const accountRouter = router({
  signUpMode: forAnyone.query(({ ctx }) => ctx.services.signUp),

  signUp: forAnyone
    .input(z.object({ username: text, email: text, password: secret, invitation: text.optional() }))
    .mutation(async ({ ctx, input: { password, invitation, ...names } }) => {
      const admit = checkSignUp(ctx.services.signUp, invitation);
      await ctx.services.throttle.claimName(ctx.address);
      const profile = { ...names, displayName: '' };
      return logIn(ctx, await createAccount(ctx.services, profile, password, admit));
    }),

  logIn: forAnyone
    .input(z.object({ name: text, password: secret }))
    .mutation(async ({ ctx, input }) =>
      logIn(ctx, await verifiedUser(ctx.services, ctx.address, input))
    ),

  /** Who the cookie belongs to, if anyone. It also renews the cookie, so it is not a query. */
  current: forAnyone.mutation(async ({ ctx }): Promise<LoginReply | null> => {
    const login = await ctx.services.logins.find(ctx.token);
    if (!login || !ctx.token) return null;
    await ctx.services.logins.touch(login);
    ctx.setToken(ctx.token);
    return welcome(ctx, login.account);
  }),

  logOut: forAnyone.mutation(async ({ ctx }) => {
    await endOwnLogin(ctx);
    ctx.setToken(null);
  }),

  update: forAccount
    .input(z.object({ username: text, email: text, displayName: text }))
    .mutation(async ({ ctx, input }) => {
      await ctx.services.throttle.claimName(ctx.address);
      return updateProfile(ctx.services, ctx.login.account, input);
    }),

  changePassword: forAccount
    .input(z.object({ password: secret, newPassword: secret }))
    .mutation(async ({ ctx, input }) => {
      await requirePassword(ctx, input.password);
      await changePassword(ctx.services, ctx.login.account.id, input.newPassword, {
        keep: ctx.login.id,
        along: (db) => requireStillLoggedIn(db, ctx.login)
      });
    }),

  devices: forAccount.query(({ ctx }) => ctx.services.logins.devices(ctx.login)),

  revoke: forAccount
    .input(z.object({ id: text }))
    .mutation(({ ctx, input }) =>
      ctx.services.logins.end(ctx.login.account.id, (id) => id === input.id)
    ),

  delete: forAccount.input(z.object({ password: secret })).mutation(async ({ ctx, input }) => {
    await requirePassword(ctx, input.password);
    await deleteAccount(ctx.services, ctx.login.account.id);
    ctx.setToken(null);
  })
});
