import type { AccountId, SpaceId } from '$lib/model/record';
import type { Role } from '$lib/model/roles';
import type { Queries } from '../database/tables';
import { Rejection } from '../rejection';
import type { Services } from '../services';
import { spaceFor, type Entered } from '../sync/spaces';
import { changeRoster, membersOf, spacesOf } from './roster';

export const MOST = { spacesPerAccount: 50, membersPerSpace: 200 };

/** One member of one space. */
export interface Seat {
  readonly space: SpaceId;
  readonly account: AccountId;
}

export async function asAdmin(db: Queries, account: AccountId, id: SpaceId): Promise<Entered> {
  const space = await spaceFor(db, account, id);
  if (space.role === 'admin') return space;
  throw new Rejection('FORBIDDEN', 'Only an admin of a shared space can do this.');
}

export async function departureOf(db: Queries, seat: Seat): Promise<number | undefined> {
  const departures = db.selectFrom('departures').select('at');
  return (await departures.where((where) => where.and(seat)).executeTakeFirst())?.at;
}

export async function addMember(db: Queries, seat: Seat, role: Role, now: number): Promise<void> {
  if ((await spacesOf(db, seat.account)).length >= MOST.spacesPerAccount) {
    const message = `An account can be in at most ${MOST.spacesPerAccount} shared spaces.`;
    throw new Rejection('FORBIDDEN', message);
  }
  if ((await membersOf(db, seat.space)).length >= MOST.membersPerSpace) {
    throw new Rejection('FORBIDDEN', `A space can have at most ${MOST.membersPerSpace} members.`);
  }
  // Devices tell by these times whether a departure is news, whatever the clock has done.
  const joined = Math.max(now, ((await departureOf(db, seat)) ?? 0) + 1);
  await db
    .deleteFrom('departures')
    .where((where) => where.and(seat))
    .execute();
  await db
    .insertInto('members')
    .values({ ...seat, role, joined })
    .execute();
}

async function revokeInvitationsBy(db: Queries, { space, account }: Seat): Promise<void> {
  const invitations = db.deleteFrom('invitations').where('space', '=', space);
  await invitations.where('inviter', '=', account).execute();
}

/** Leaves the notice on which the account's devices drop the space. */
export async function dropMember(db: Queries, seat: Seat, now: number): Promise<void> {
  const member = await db
    .deleteFrom('members')
    .where((where) => where.and(seat))
    .returning('joined')
    .executeTakeFirst();
  if (!member) return;
  await revokeInvitationsBy(db, seat);
  await db
    .insertInto('departures')
    .values({ ...seat, at: Math.max(now, member.joined + 1) })
    .execute();
}

export async function giveRole(db: Queries, seat: Seat, role: Role): Promise<void> {
  const { numUpdatedRows } = await db
    .updateTable('members')
    .set({ role })
    .where((where) => where.and(seat))
    .executeTakeFirstOrThrow();
  if (!numUpdatedRows) throw new Rejection('NOT_FOUND', 'They are not a member of this space.');
  if (role !== 'admin') await revokeInvitationsBy(db, seat);
}

function requireNotOwner({ owner }: Entered, { account }: Seat): void {
  if (owner !== account) return;
  throw new Rejection('FORBIDDEN', 'The owner stays an admin until they hand the space over.');
}

export function setRole(services: Services, by: AccountId, seat: Seat, role: Role): Promise<void> {
  return changeRoster(services, seat.space, async (db) => {
    requireNotOwner(await asAdmin(db, by, seat.space), seat);
    await giveRole(db, seat, role);
  });
}

/** Anyone but the owner may remove themselves. What they added stays. */
export function removeMember(services: Services, by: AccountId, seat: Seat): Promise<void> {
  return changeRoster(services, seat.space, async (db) => {
    requireNotOwner(await (by === seat.account ? spaceFor : asAdmin)(db, by, seat.space), seat);
    await dropMember(db, seat, services.now());
  });
}
