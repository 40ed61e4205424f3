// A space is given the bytes that the account can read in another, so that a copy needs no upload.
import { contentsOf, HASH_PATTERN, isAttachment, type Hash } from '$lib/model/files/attachment';
import type { Mutation } from '$lib/model/mutation';
import type { AccountId } from '$lib/model/record';
import { inSlices, type Queries, type SpaceRow } from '../database/tables';
import type { Services } from '../services';
import type { SpaceAccess } from '../sync/spaces';
import type { Checked } from '../sync/verdicts';
import type { StoredFile } from './download';
import { filesUsedBy, noRoomIn } from './usage';

interface Share {
  readonly row: StoredFile;
  /** What it adds to the storage of the space's owner: nothing, if they have the object already. */
  readonly cost: number;
}

/** What the account can give the space of these files, where that lacks them. */
export async function shareable(
  db: Queries,
  account: AccountId,
  space: Pick<SpaceRow, 'id' | 'owner'>,
  hashes: readonly Hash[]
): Promise<Share[]> {
  const readable = db
    .selectFrom('members')
    .select('space')
    .where('account', '=', account)
    .union(db.selectFrom('users').select('personal_space as space').where('id', '=', account));
  const found = await db
    .selectFrom('files')
    .selectAll()
    .select(({ exists, selectFrom }) =>
      exists(
        selectFrom('files as other')
          .innerJoin('spaces', 'spaces.id', 'other.space')
          .select('other.object')
          .whereRef('other.object', '=', 'files.object')
          .where('spaces.owner', '=', space.owner)
      ).as('counted')
    )
    .where('space', 'in', readable)
    .where('hash', 'in', hashes)
    .execute();
  const shares = new Map<Hash, Share>();
  for (const { counted, ...row } of found) {
    if (counted || !shares.has(row.hash))
      shares.set(row.hash, { row: { ...row, space: space.id }, cost: counted ? 0 : row.size });
  }
  for (const row of found) if (row.space === space.id) shares.delete(row.hash);
  return [...shares.values()];
}

export async function shareFiles(db: Queries, shares: readonly Share[]): Promise<void> {
  if (!shares.length) return;
  await db
    .insertInto('files')
    .values(shares.map(({ row }) => row))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** The rules have not seen these values yet. */
const hashesIn = ({ ops }: Mutation): Hash[] =>
  ops
    .flatMap((op) => (op.op === 'create' && isAttachment(op) ? contentsOf(op) : []))
    .map(({ hash }) => hash)
    .filter((hash) => HASH_PATTERN.test(hash));

/**
 * Gives a refusal to each mutation whose copies do not fit in the storage of the space's owner. To
 * accept one without its bytes would let a move erase them. Most pushes cost it no query.
 */
export async function holdCopiesPastLimit(
  { accountFileBytes }: Pick<Services, 'accountFileBytes'>,
  db: Queries,
  account: AccountId | undefined,
  space: SpaceAccess,
  mutations: readonly Checked[]
): Promise<readonly Checked[]> {
  if (!account || space.role === 'viewer') return mutations;
  const costs = new Map<Hash, number>();
  for (const hashes of inSlices([...new Set(mutations.flatMap(hashesIn))])) {
    for (const { row, cost } of await shareable(db, account, space, hashes)) {
      if (cost) costs.set(row.hash, cost);
    }
  }
  if (!costs.size) return mutations;

  let room = accountFileBytes - (await filesUsedBy(db, space.owner));
  const message = noRoomIn(space, accountFileBytes);
  return mutations.map((mutation) => {
    const hashes = [...new Set(hashesIn(mutation))];
    const cost = hashes.reduce((sum, hash) => sum + (costs.get(hash) ?? 0), 0);
    if (cost && cost > room) return { ...mutation, refusal: { code: 'full', message } };
    room -= cost;
    for (const hash of hashes) costs.delete(hash);
    return mutation;
  });
}
