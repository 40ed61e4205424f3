// Whether an account may send these bytes. It is asked again with every piece.
import { attachmentsWith, contentsOf } from '$lib/model/files/attachment';
import type { SpaceFile } from '$lib/model/files/protocol';
import { sizeProblem } from '$lib/model/files/sizes';
import type { AccountId } from '$lib/model/record';
import type { Queries } from '../database/tables';
import { Rejection } from '../rejection';
import type { Services } from '../services';
import { spaceFor, type SpaceAccess } from '../sync/spaces';
import { shareable, shareFiles } from './copies';
import { withAttachments } from './references';
import { filesUsedBy, noRoomIn } from './usage';

export const refused = (message: string): Rejection =>
  new Rejection('FORBIDDEN', message, { reason: 'file-refused' });

/** The record comes first, so the server never holds bytes that no rule has let in. */
export async function spaceToUploadTo(
  db: Queries,
  account: AccountId,
  file: SpaceFile
): Promise<SpaceAccess> {
  const space = await spaceFor(db, account, file.space);
  if (space.role === 'viewer')
    throw refused('You are a viewer in this space, and cannot add files.');
  const named = attachmentsWith(await withAttachments(db, space, [file.hash]), file.hash);
  if (
    named.flatMap(contentsOf).some(({ hash, size }) => hash === file.hash && size === file.size)
  ) {
    return space;
  }
  throw new Rejection('NOT_FOUND', 'No record in this space has this file.', {
    reason: 'file-unwanted'
  });
}

export async function requireRoom(
  { largestFile, accountFileBytes }: Services,
  db: Queries,
  space: SpaceAccess,
  size: number
): Promise<void> {
  const problem = sizeProblem(size, largestFile);
  if (problem) throw refused(problem);
  if ((await filesUsedBy(db, space.owner)) + size > accountFileBytes)
    throw refused(noRoomIn(space, accountFileBytes));
}

/** Bytes that the account can read in another space need no upload, but they do need room. */
export async function shareIfRoom(
  { accountFileBytes }: Services,
  db: Queries,
  account: AccountId,
  space: SpaceAccess,
  { hash }: SpaceFile
): Promise<void> {
  const shares = await shareable(db, account, space, [hash]);
  const cost = shares[0]?.cost;
  if (!cost || (await filesUsedBy(db, space.owner)) + cost <= accountFileBytes)
    await shareFiles(db, shares);
}
