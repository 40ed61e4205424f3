import { z } from 'zod';
import { ID_PATTERN } from '$lib/model/record';
import { ROLES } from '$lib/model/roles';
import { invite, join, listInvitations, invitationDetails, revoke } from '../spaces/invitations';
import { removeMember, setRole } from '../spaces/members';
import { createShared, deleteSpace, handOver, renameSpace } from '../spaces/ownership';
import { readRoster } from '../spaces/roster';
import { forAccount, forAnyone, router } from './procedures';

const id = z.string().regex(ID_PATTERN);
// Longer than anything valid, so that the rule for it gets to explain itself.
const text = z.string().max(2_000).trim();
const role = z.enum(ROLES);
/** When a carer's membership ends. */
const until = z.int().positive().max(Date.UTC(2100, 1)).optional();
const token = z.object({ token: text });

/** `ctx.own` is the caller's place in the space, if they have one. Each procedure checks that. */
const inSpace = forAccount
  .input(z.object({ space: id }))
  .use(({ ctx, input: { space }, next }) =>
    next({ ctx: { own: { space, account: ctx.login.account.id } } })
  );

const aboutMember = inSpace
  .input(z.object({ account: id }))
  .use(({ input: { space, account }, next }) => next({ ctx: { other: { space, account } } }));

export const spacesRouter = router({
  list: forAccount.query(({ ctx }) => readRoster(ctx.services, ctx.login.account.id)),

  create: inSpace
    .input(z.object({ name: text }))
    .mutation(({ ctx, input }) => createShared(ctx.services, ctx.own, input.name)),

  rename: inSpace
    .input(z.object({ name: text }))
    .mutation(({ ctx, input }) => renameSpace(ctx.services, ctx.own, input.name)),

  delete: inSpace.mutation(({ ctx }) => deleteSpace(ctx.services, ctx.own)),

  handOver: aboutMember.mutation(({ ctx }) => handOver(ctx.services, ctx.own.account, ctx.other)),

  setRole: aboutMember
    .input(z.object({ role, until }))
    .mutation(({ ctx, input }) => setRole(ctx.services, ctx.own.account, ctx.other, input)),

  remove: aboutMember.mutation(({ ctx }) => removeMember(ctx.services, ctx.own.account, ctx.other)),

  invite: inSpace
    .input(z.object({ role, until, days: z.int().min(1).max(30) }))
    .mutation(({ ctx, input }) => invite(ctx.services, ctx.own, input)),

  invitations: inSpace.query(({ ctx }) => listInvitations(ctx.services, ctx.own)),

  revoke: inSpace
    .input(z.object({ id }))
    .mutation(({ ctx, input }) => revoke(ctx.services, ctx.own, input.id)),

  /** Not a query, which would put the secret in an address. */
  offer: forAnyone
    .input(token)
    .mutation(({ ctx, input }) => invitationDetails(ctx.services, input.token)),

  join: forAccount
    .input(token)
    .mutation(({ ctx, input }) => join(ctx.services, ctx.login.account.id, input.token))
});
