import type { AccountId, SpaceId } from '$lib/model/record';
import type { Role } from '$lib/model/roles';
import { asSent, type Invitation, type Standing } from '$lib/model/roster';
import { digestOf, newToken } from '../accounts/tokens';
import type { Queries } from '../database/tables';
import { Rejection } from '../rejection';
import type { Services } from '../services';
import { addMember, asAdmin, requireSoundTerm, timeOfLeaving, type Membership } from './members';
import { changeRoster, membersOf } from './roster';

const MOST_OPEN = 50;

/** What a link is an invitation to. */
export interface InvitationDetails extends Standing {
  readonly space: SpaceId;
  readonly name: string;
  readonly inviter: string;
}

async function openInvitations(db: Queries, space: SpaceId, now: number): Promise<Invitation[]> {
  const rows = await db
    .selectFrom('invitations')
    .select(['id', 'role', 'until', 'expires'])
    .where('space', '=', space)
    .where('expires', '>', now)
    .orderBy('created')
    .execute();
  return rows.map(asSent);
}

export function listInvitations(
  { database, now }: Services,
  by: Membership
): Promise<Invitation[]> {
  return database.read(async (db) => {
    await asAdmin(db, by.account, by.space);
    return openInvitations(db, by.space, now());
  });
}

/** Returns the link's secret, which is not kept. Any number of people can use it. */
export async function invite(
  { database, now }: Services,
  { space, account: inviter }: Membership,
  { role, until, days }: Standing & { days: number }
): Promise<{ id: string; token: string }> {
  requireSoundTerm({ role, until }, now());
  const token = newToken();
  const id = digestOf(token);
  await database.writeSpace(space, async (db) => {
    await asAdmin(db, inviter, space);
    const created = now();
    const invitations = db.deleteFrom('invitations').where('space', '=', space);
    await invitations.where('expires', '<=', created).execute();
    if ((await openInvitations(db, space, created)).length >= MOST_OPEN) {
      throw new Rejection('FORBIDDEN', `A space can have at most ${MOST_OPEN} open invitations.`);
    }
    const expires = Math.min(created + days * 86_400_000, until ?? Infinity);
    const row = { id, space, inviter, role, until, created, expires };
    await db.insertInto('invitations').values(row).execute();
  });
  return { id, token };
}

export function revoke({ database }: Services, by: Membership, id: string): Promise<void> {
  return database.writeSpace(by.space, async (db) => {
    await asAdmin(db, by.account, by.space);
    await db.deleteFrom('invitations').where('space', '=', by.space).where('id', '=', id).execute();
  });
}

async function find(
  db: Queries,
  token: string,
  now: number
): Promise<{
  space: SpaceId;
  name: string;
  inviter: string;
  role: Role;
  until: number | null;
  created: number;
}> {
  const row = await db
    .selectFrom('invitations')
    .innerJoin('spaces', 'spaces.id', 'invitations.space')
    .innerJoin('users', 'users.id', 'invitations.inviter')
    .select(['space', 'name', 'role', 'until', 'created', 'username as inviter'])
    .where('invitations.id', '=', digestOf(token))
    .where('expires', '>', now)
    .executeTakeFirst();
  if (row) return { ...row, name: row.name ?? '' };
  const message = 'This invitation has expired or been revoked. Ask for a new one.';
  throw new Rejection('NOT_FOUND', message);
}

export async function invitationDetails(
  { database, now }: Services,
  token: string
): Promise<InvitationDetails> {
  const { space, name, role, until, inviter } = await database.alone((db) =>
    find(db, token, now())
  );
  return asSent({ space, name, role, until, inviter });
}

/** A member keeps the role that they have. */
export async function join(
  services: Services,
  account: AccountId,
  token: string
): Promise<SpaceId> {
  const { space } = await invitationDetails(services, token);
  await changeRoster(services, space, async (db) => {
    // It may have been revoked before the space was locked.
    const { role, until, created } = await find(db, token, services.now());
    if ((await membersOf(db, space)).includes(account)) return;
    if (((await timeOfLeaving(db, { space, account })) ?? 0) > created) {
      const message = 'This invitation is from before you left this space. Ask for a new one.';
      throw new Rejection('FORBIDDEN', message);
    }
    await addMember(db, { space, account }, role, services.now(), until);
  });
  return space;
}
