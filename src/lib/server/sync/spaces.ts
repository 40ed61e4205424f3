import { randomBytes } from 'node:crypto';
import type { Mark } from '$lib/model/protocol';
import type { AccountId, SpaceId } from '$lib/model/record';
import type { Queries, SpaceRow } from '../database/tables';
import { Rejection } from '../rejection';

export const newMark = (seq: number): Mark => ({
  seq,
  token: randomBytes(9).toString('base64url')
});

export const headOf = ({ seq, token }: SpaceRow): Mark => ({ seq, token });

export async function createSpace(db: Queries, id: SpaceId, owner: AccountId): Promise<void> {
  const mark = newMark(0);
  await db
    .insertInto('spaces')
    .values({ id, owner, ...mark, clock: 0, bytes: 0 })
    .execute();
  await db
    .insertInto('commits')
    .values({ space: id, ...mark })
    .execute();
}

/** The one way into a space. Someone else's gets the same answer as one that does not exist. */
export async function spaceFor(db: Queries, account: AccountId, id: SpaceId): Promise<SpaceRow> {
  const space = await db
    .selectFrom('spaces')
    .selectAll()
    .where('id', '=', id)
    .where('owner', '=', account)
    .executeTakeFirst();
  if (!space) throw new Rejection('NOT_FOUND', 'This account has no such space.');
  return space;
}

/** False when a device has seen a commit that the space lacks: it was restored from a backup. */
export async function hasCommit(db: Queries, space: SpaceRow, seen: Mark | null): Promise<boolean> {
  if (!seen) return true;
  if (seen.seq >= space.seq) return seen.seq === space.seq && seen.token === space.token;
  const commit = await db
    .selectFrom('commits')
    .select('token')
    .where('space', '=', space.id)
    .where('seq', '=', seen.seq)
    .executeTakeFirst();
  return commit?.token === seen.token;
}

export async function hasRecords(db: Queries, space: SpaceId): Promise<boolean> {
  const query = db.selectFrom('records').select('id').where('space', '=', space).limit(1);
  return !!(await query.executeTakeFirst());
}
