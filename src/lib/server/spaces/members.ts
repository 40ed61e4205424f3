import type { AccountId, SpaceId } from '$lib/model/record';
import type { Role } from '$lib/model/roles';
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
  now: number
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
    .values({ ...membership, role, joined })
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
    .returning('joined')
    .executeTakeFirst();
  if (!member) return;
  await revokeInvitationsBy(db, membership);
  await db
    .insertInto('departures')
    .values({ ...membership, at: Math.max(now, member.joined + 1) })
    .execute();
}

export async function giveRole(db: Queries, membership: Membership, role: Role): Promise<void> {
  const { numUpdatedRows } = await db
    .updateTable('members')
    .set({ role })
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
  role: Role
): Promise<void> {
  return changeRoster(services, membership.space, async (db) => {
    requireNotOwner(await asAdmin(db, by, membership.space), membership);
    await giveRole(db, membership, role);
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
