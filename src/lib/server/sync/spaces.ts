import { randomUUID } from 'node:crypto';
import type { Mark } from '$lib/model/protocol';
import type { AccountId, SpaceId } from '$lib/model/record';
import type { Role } from '$lib/model/roles';
import type { Queries, SpaceRow } from '../database/tables';
import { Rejection } from '../rejection';

/** The end of a UUID is all random, and Node draws those ahead in bulk. */
export const newMark = (seq: number): Mark => ({ seq, token: randomUUID().slice(-12) });

export const headOf = ({ seq, token }: SpaceRow): Mark => ({ seq, token });

export async function createSpace(
  db: Queries,
  id: SpaceId,
  owner: AccountId,
  name: string | null = null
): Promise<void> {
  const mark = newMark(0);
  await db
    .insertInto('spaces')
    .values({ id, owner, name, ...mark, clock: 0, bytes: 0 })
    .execute();
  await db
    .insertInto('commits')
    .values({ space: id, ...mark })
    .execute();
}

/** A space, as one account has been let into it. */
export interface SpaceAccess extends SpaceRow {
  /** Absent in a personal space. */
  readonly role?: Role;
  /** What all the spaces of its owner take up. */
  readonly used: number;
}

/** The one way into a space. Someone else's gets the same answer as one that does not exist. */
export async function spaceFor(db: Queries, account: AccountId, id: SpaceId): Promise<SpaceAccess> {
  const space = await db
    .selectFrom('spaces')
    .leftJoin('members', (join) =>
      join.onRef('space', '=', 'spaces.id').on('account', '=', account)
    )
    .selectAll('spaces')
    .select(({ selectFrom }) => [
      'role',
      selectFrom('spaces as owned')
        .select(({ fn }) => fn.sum('owned.bytes').as('used'))
        .whereRef('owned.owner', '=', 'spaces.owner')
        .as('used')
    ])
    .where('spaces.id', '=', id)
    .executeTakeFirst();
  if (!space || !(space.name === null ? space.owner === account : space.role)) {
    throw new Rejection('NOT_FOUND', 'This account has no such space.', { reason: 'no-space' });
  }
  return { ...space, role: space.role ?? undefined, used: Number(space.used) };
}

/** False when a device has seen a commit that the space lacks: it was restored from a backup. */
export async function hasCommit(db: Queries, space: SpaceRow, seen: Mark | null): Promise<boolean> {
  if (!seen) return true;
  if (seen.seq >= space.seq) return seen.seq === space.seq && seen.token === space.token;
  const commits = db.selectFrom('commits').select('token').where('space', '=', space.id);
  const commit = await commits.where('seq', '=', seen.seq).executeTakeFirst();
  return commit?.token === seen.token;
}

export async function hasRecords(db: Queries, space: SpaceId): Promise<boolean> {
  const query = db.selectFrom('records').select('id').where('space', '=', space).limit(1);
  return !!(await query.executeTakeFirst());
}
