import { randomInt } from 'node:crypto';
import type { AccountId, SpaceId } from '$lib/model/record';
import type { Role } from '$lib/model/roles';
import { batched, batchedWrite } from '../database/batched';
import { insertRows } from '../database/json-rows';
import type { Queries, RecordQuery, SpaceRow } from '../database/tables';
import { Rejection } from '../rejection';
import { insertCommits, newMark } from './history';

/** What a receipt or a commit counts for against the storage limit. */
export const ROW_BYTES = 150;

export async function createSpace(
  db: Queries,
  id: SpaceId,
  owner: AccountId,
  name: string | null = null
): Promise<void> {
  const mark = newMark(0);
  // A small number takes less room, and one by chance makes no other new space wait.
  for (let range = 2 ** 7; ; range *= 2) {
    const { numInsertedOrUpdatedRows } = await db
      .insertInto('spaces')
      .values({ id, number: randomInt(range), owner, name, ...mark, clock: 0, bytes: 0 })
      .onConflict((conflict) => conflict.column('number').doNothing())
      .executeTakeFirstOrThrow();
    if (numInsertedOrUpdatedRows) break;
  }
  await insertCommits(db, [{ space: id, ...mark }]);
}

/** A space, as one account has been let into it. */
export interface SpaceAccess extends SpaceRow {
  /** Absent in a personal space. */
  readonly role?: Role;
  /** What all the spaces of its owner take up. */
  readonly used: number;
}

/** A row for each of a space's members that has asked, or else one without a member. */
const selectSpaces = batched('space', (db, keys: { space: SpaceId; account: AccountId }[]) =>
  db
    .selectFrom('spaces')
    .leftJoin('members', (join) =>
      join.onRef('space', '=', 'spaces.id').on(
        'account',
        'in',
        keys.map(({ account }) => account)
      )
    )
    .selectAll('spaces')
    .select(({ selectFrom }) => [
      'spaces.id as space',
      'account',
      'role',
      selectFrom('spaces as owned')
        .select(({ fn }) => fn.sum('owned.bytes').as('used'))
        .whereRef('owned.owner', '=', 'spaces.owner')
        .as('used')
    ])
    .where(
      'spaces.id',
      'in',
      keys.map(({ space }) => space)
    )
    .execute()
);

/** The one way into a space. Someone else's gets the same answer as one that does not exist. */
export async function findSpaceFor(
  db: Queries,
  account: AccountId,
  id: SpaceId
): Promise<SpaceAccess | undefined> {
  const rows = await selectSpaces(db, [{ space: id, account }]);
  const space = rows.find((row) => (row.name === null ? row.owner : row.account) === account);
  return space && { ...space, role: space.role ?? undefined, used: Number(space.used) };
}

export const noSpace = (): Rejection =>
  new Rejection('NOT_FOUND', 'This account has no such space.', { reason: 'no-space' });

export async function spaceFor(db: Queries, account: AccountId, id: SpaceId): Promise<SpaceAccess> {
  const space = await findSpaceFor(db, account, id);
  if (!space) throw noSpace();
  return space;
}

/** Stores where spaces that are there, and locked, have got to. One insert can change them all. */
export const updateSpaces = batchedWrite(async (db, rows: (SpaceRow & { space: SpaceId })[]) => {
  const needed = rows.map(({ id, number, owner, seq, token, clock, bytes }) => ({
    id,
    number,
    owner,
    seq,
    token,
    clock,
    bytes
  }));
  await insertRows(db, 'spaces', needed)
    .onConflict((conflict) =>
      conflict.column('id').doUpdateSet(({ ref }) => ({
        seq: ref('excluded.seq'),
        token: ref('excluded.token'),
        clock: ref('excluded.clock'),
        bytes: ref('excluded.bytes')
      }))
    )
    .execute();
});

export async function hasRecords(db: Queries, space: SpaceId): Promise<boolean> {
  return !!(await recordsOf(db, space).select('id').limit(1).executeTakeFirst());
}

/** For a caller that does not have the space's number. */
export const recordsOf = (db: Queries, space: SpaceId): RecordQuery =>
  db
    .selectFrom('records')
    .where('space', '=', db.selectFrom('spaces').select('number').where('id', '=', space));
