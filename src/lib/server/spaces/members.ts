import type { AccountId, SpaceId } from '$lib/model/record';
import type { Role } from '$lib/model/roles';
import type { Standing } from '$lib/model/roster';
import type { Queries } from '../database/tables';
import { Rejection } from '../rejection';
import type { Services } from '../services';
import { spaceFor, type SpaceAccess } from '../sync/spaces';
import { changeRoster, membersOf, spacesOf } from './roster';

const MOST = { spacesPerAccount: 50, membersPerSpace: 200 };

/** One member of one space. */
export interface Membership {
  readonly space: SpaceId;
  readonly account: AccountId;
}

export async function asAdmin(db: Queries, account: AccountId, id: SpaceId): Promise<SpaceAccess> {
  const space = await spaceFor(db, account, id);
  if (space.role === 'admin') return space;
  throw new Rejection('FORBIDDEN', 'Only an admin of a shared space can do this.');
}

export async function timeOfLeaving(
  db: Queries,
  membership: Membership
): Promise<number | undefined> {
  const departures = db.selectFrom('departures').select('at');
  return (await departures.where((where) => where.and(membership)).executeTakeFirst())?.at;
}

export async function addMember(
  db: Queries,
  membership: Membership,
  role: Role,
  now: number,
  until: number | null = null
): Promise<void> {
  if ((await spacesOf(db, membership.account)).length >= MOST.spacesPerAccount) {
    const message = `An account can be in at most ${MOST.spacesPerAccount} shared spaces.`;
    throw new Rejection('FORBIDDEN', message);
  }
  if ((await membersOf(db, membership.space)).length >= MOST.membersPerSpace) {
    throw new Rejection('FORBIDDEN', `A space can have at most ${MOST.membersPerSpace} members.`);
  }
  // Devices tell by these times whether a departure is news, whatever the clock has done.
  const joined = Math.max(now, ((await timeOfLeaving(db, membership)) ?? 0) + 1);
  await db
    .deleteFrom('departures')
    .where((where) => where.and(membership))
    .execute();
  await db
    .insertInto('members')
    .values({ ...membership, role, joined, until })
    .execute();
}

async function revokeInvitationsBy(db: Queries, { space, account }: Membership): Promise<void> {
  const invitations = db.deleteFrom('invitations').where('space', '=', space);
  await invitations.where('inviter', '=', account).execute();
}

/** Leaves the notice on which the account's devices drop the space. */
export async function dropMember(db: Queries, membership: Membership, now: number): Promise<void> {
  const member = await db
    .deleteFrom('members')
    .where((where) => where.and(membership))
    .returning(['joined', 'role'])
    .executeTakeFirst();
  if (!member) return;
  await revokeInvitationsBy(db, membership);
  const user = await db
    .selectFrom('users')
    .select(['display_name', 'username'])
    .where('id', '=', membership.account)
    .executeTakeFirstOrThrow();
  const carer_name = member.role === 'carer' ? user.display_name || user.username : null;
  await db
    .insertInto('departures')
    .values({ ...membership, at: Math.max(now, member.joined + 1), carer_name })
    .execute();
}

/** Takes out the carers whose time is up, of one account or of all. False if there were none. */
export async function endCarersTerms(services: Services, account?: AccountId): Promise<boolean> {
  const now = services.now();
  const ended = (db: Queries, only: Partial<Membership>): Promise<Membership[]> =>
    db
      .selectFrom('members')
      .select(['space', 'account'])
      .where('until', '<=', now)
      .where((where) => where.and(only))
      .execute();
  const all = await services.database.alone((db) => ended(db, account ? { account } : {}));
  for (const membership of all) {
    await changeRoster(services, membership.space, async (db) => {
      // An admin may have given them longer before the space was locked.
      if ((await ended(db, membership)).length) await dropMember(db, membership, now);
    });
  }
  return all.length > 0;
}

export function requireSoundTerm({ role, until }: Standing, now: number): void {
  if (until === undefined || (role === 'carer' && until > now)) return;
  const problem = role === 'carer' ? 'must be in the future' : 'is only for a carer';
  throw new Rejection('BAD_REQUEST', `An end date ${problem}.`, { field: 'until' });
}

export async function giveRole(
  db: Queries,
  membership: Membership,
  role: Role,
  until: number | null = null
): Promise<void> {
  const { numUpdatedRows } = await db
    .updateTable('members')
    .set({ role, until })
    .where((where) => where.and(membership))
    .executeTakeFirstOrThrow();
  if (!numUpdatedRows) throw new Rejection('NOT_FOUND', 'They are not a member of this space.');
  if (role !== 'admin') await revokeInvitationsBy(db, membership);
}

function requireNotOwner({ owner }: SpaceAccess, { account }: Membership): void {
  if (owner !== account) return;
  throw new Rejection('FORBIDDEN', 'The owner stays an admin until they hand the space over.');
}

export function setRole(
  services: Services,
  by: AccountId,
  membership: Membership,
  standing: Standing
): Promise<void> {
  requireSoundTerm(standing, services.now());
  return changeRoster(services, membership.space, async (db) => {
    requireNotOwner(await asAdmin(db, by, membership.space), membership);
    await giveRole(db, membership, standing.role, standing.until);
  });
}

/** Anyone but the owner may remove themselves. What they added stays. */
export function removeMember(
  services: Services,
  by: AccountId,
  membership: Membership
): Promise<void> {
  return changeRoster(services, membership.space, async (db) => {
    requireNotOwner(
      await (by === membership.account ? spaceFor : asAdmin)(db, by, membership.space),
      membership
    );
    await dropMember(db, membership, services.now());
  });
}
