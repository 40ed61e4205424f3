// What becomes of shared spaces when an account is deleted.
import { inBatches, type Operation } from '$lib/model/mutation';
import type { AccountId, StoredRecord } from '$lib/model/record';
import { ROLES } from '$lib/model/roles';
import { RECORD_DATA, type Queries } from '../database/tables';
import { Rejection } from '../rejection';
import type { Services } from '../services';
import { commitAsServer } from '../sync/commit';
import { recordsOf } from '../sync/spaces';
import { dropMember, type Membership } from './members';
import { eraseSpace, makeOwner } from './ownership';
import { changeRoster, spacesOf } from './roster';

/**
 * What a member adds belongs to the space, except what only its author may change. An anonymous
 * record stays even then: by vanishing along with a member, it would name them.
 */
async function erasePersonal(
  services: Services,
  db: Queries,
  membership: Membership
): Promise<void> {
  const kinds = services.schema.kinds
    .filter(({ authorOnly, anonymous }) => authorOnly && !anonymous)
    .map(({ name }) => name);
  const rows = await recordsOf(db, membership.space)
    .select(RECORD_DATA)
    .where('data', 'like', `%"author":"${membership.account}"%`)
    .where(({ or, eb }) => or(kinds.map((kind) => eb('data', 'like', `%"kind":"${kind}"%`))))
    .execute();
  const ops = rows.flatMap(({ data }): Operation[] => {
    const { id, kind, author } = JSON.parse(data) as StoredRecord;
    if (author !== membership.account || !kinds.includes(kind)) return [];
    return (['delete', 'purge'] as const).map((op) => ({ op, id }));
  });
  for (const batch of inBatches(ops)) await commitAsServer(services, db, membership.space, batch);
}

/** The space goes to whoever has had the highest role for longest, or with its last member. */
async function passOwnershipOn(
  db: Queries,
  { space, account }: Membership,
  now: number
): Promise<void> {
  const others = await db
    .selectFrom('members')
    .select(['account', 'role'])
    .where('space', '=', space)
    .where('account', '!=', account)
    .orderBy('joined')
    .execute();
  const [heir] = others.sort((a, b) => ROLES.indexOf(b.role) - ROLES.indexOf(a.role));
  if (heir) await makeOwner(db, { space, account: heir.account });
  else await eraseSpace(db, space, now);
}

export async function leaveEverySpace(services: Services, account: AccountId): Promise<void> {
  const spaces = await services.database.read(async (db) => {
    const left = db.selectFrom('departures').select('space').where('account', '=', account);
    return [...(await spacesOf(db, account)), ...(await left.execute()).map(({ space }) => space)];
  });
  for (const space of spaces) {
    await changeRoster(services, space, async (db) => {
      const membership = { space, account };
      await erasePersonal(services, db, membership);
      const owned = db.selectFrom('spaces').select('id').where('owner', '=', account);
      if (await owned.where('id', '=', space).executeTakeFirst()) {
        await passOwnershipOn(db, membership, services.now());
      }
      await dropMember(db, membership, services.now());
      const departure = db.updateTable('departures').where((where) => where.and(membership));
      await departure.set({ carer_name: null }).execute();
    });
  }
}

/** A space that the account got just now would be erased along with it. */
export async function requireNoSpaces(db: Queries, account: AccountId): Promise<void> {
  if (!(await spacesOf(db, account)).length) return;
  throw new Rejection('CONFLICT', 'The account has just joined a space. Try again.');
}
