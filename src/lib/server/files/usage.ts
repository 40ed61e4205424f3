import type { AccountId } from '$lib/model/record';
import type { Queries } from '../database/tables';

/** The bytes of the files in all the spaces that an account owns, with those that are arriving. */
export async function filesUsedBy(db: Queries, owner: AccountId): Promise<number> {
  const owned = db.selectFrom('spaces').select('id').where('owner', '=', owner);
  let used = 0;
  for (const table of ['files', 'uploads'] as const) {
    const sum = db.selectFrom(table).select(({ fn }) => fn.sum('size').as('size'));
    used += Number((await sum.where('space', 'in', owned).executeTakeFirst())?.size);
  }
  return used;
}
