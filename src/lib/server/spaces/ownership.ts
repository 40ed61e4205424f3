// A shared space's life: made, renamed, handed over and deleted.
import { textProblem } from '$lib/model/fields/text';
import type { AccountId, SpaceId } from '$lib/model/record';
import type { Queries } from '../database/tables';
import { eraseUnused } from '../files/objects';
import { filesUsedBy } from '../files/usage';
import { Rejection } from '../rejection';
import type { Services } from '../services';
import { createSpace, spaceFor, type SpaceAccess } from '../sync/spaces';
import {
  addMember,
  asAdmin,
  timeOfLeaving,
  dropMember,
  giveRole,
  type Membership
} from './members';
import { changeRoster, membersOf } from './roster';

const LONGEST_NAME = 80;

function requireName(name: string): void {
  const tooLong = name.length > LONGEST_NAME && `is too long: at most ${LONGEST_NAME} characters`;
  const problem = tooLong || textProblem(name, 'line');
  if (problem) throw new Rejection('BAD_REQUEST', `Name ${problem}.`, { field: 'name' });
}

async function asOwner(db: Queries, account: AccountId, id: SpaceId): Promise<SpaceAccess> {
  const space = await spaceFor(db, account, id);
  if (space.role && space.owner === account) return space;
  throw new Rejection('FORBIDDEN', 'Only the owner of a shared space can do this.');
}

/**
 * The device chooses the id. A repeated request then makes no second space, and one that a restore
 * from a backup has lost can be made again for the devices that still have its records.
 */
export function createShared(
  services: Services,
  membership: Membership,
  name: string
): Promise<void> {
  requireName(name);
  const { space, account } = membership;
  return changeRoster(services, space, async (db) => {
    const spaces = db.selectFrom('spaces').select(['owner', 'name']);
    const present = await spaces.where('id', '=', space).executeTakeFirst();
    if (present?.owner === account && present.name !== null) return;
    if (present || (await timeOfLeaving(db, membership))) {
      throw new Rejection('CONFLICT', 'This space is someone else’s now, or has been deleted.');
    }
    await createSpace(db, space, account, name);
    await addMember(db, membership, 'admin', services.now());
  });
}

export function renameSpace(services: Services, by: Membership, name: string): Promise<void> {
  requireName(name);
  return changeRoster(services, by.space, async (db) => {
    await asAdmin(db, by.account, by.space);
    await db.updateTable('spaces').set({ name }).where('id', '=', by.space).execute();
  });
}

export async function makeOwner(db: Queries, membership: Membership): Promise<void> {
  await giveRole(db, membership, 'admin');
  const spaces = db.updateTable('spaces').set({ owner: membership.account });
  await spaces.where('id', '=', membership.space).execute();
}

export function handOver(services: Services, by: AccountId, to: Membership): Promise<void> {
  return changeRoster(services, to.space, async (db) => {
    await asOwner(db, by, to.space);
    await makeOwner(db, to);
    // Otherwise anyone could stop another's account by giving it a large space.
    const { used } = await spaceFor(db, by, to.space);
    const filesFit = (await filesUsedBy(db, to.account)) <= services.accountFileBytes;
    if (used < services.accountBytes && filesFit) return;
    throw new Rejection('FORBIDDEN', 'Their account has too little storage left for this space.');
  });
}

/** All that is in it goes too, by the foreign keys. */
export async function eraseSpace(db: Queries, space: SpaceId, now: number): Promise<void> {
  for (const account of await membersOf(db, space)) await dropMember(db, { space, account }, now);
  await db.deleteFrom('spaces').where('id', '=', space).execute();
}

export async function deleteSpace(
  services: Services,
  { space, account }: Membership
): Promise<void> {
  await changeRoster(services, space, async (db) => {
    await asOwner(db, account, space);
    await eraseSpace(db, space, services.now());
  });
  await eraseUnused(services);
  await services.database.forgetErased();
}
