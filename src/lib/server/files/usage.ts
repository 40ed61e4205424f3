import { sizeInWords } from '$lib/model/files/sizes';
import type { AccountId } from '$lib/model/record';
import type { Queries } from '../database/tables';
import type { SpaceAccess } from '../sync/spaces';

/**
 * The bytes of the files in all the spaces that an account owns, with those that are arriving.
 * Copies that share an object count once.
 */
export async function filesUsedBy(db: Queries, owner: AccountId): Promise<number> {
  const owned = db.selectFrom('spaces').select('id').where('owner', '=', owner);
  const objects = db.selectFrom('files').select(['object', 'size']).distinct();
  const uploads = db.selectFrom('uploads').select(['hash as object', 'size']);
  const all = objects.where('space', 'in', owned).unionAll(uploads.where('space', 'in', owned));
  const { size } = await db
    .selectFrom(all.as('counted'))
    .select(({ fn }) => fn.sum('size').as('size'))
    .executeTakeFirstOrThrow();
  return Number(size);
}

export function noRoomIn({ role }: SpaceAccess, limit: number): string {
  const whose = role ? 'this space’s owner' : 'this account';
  return `It does not fit in the ${sizeInWords(limit)} that ${whose} has for files. Delete some for good to make room.`;
}
