// Keeps a space's attachments and its rows of `files` in step.
import { attachmentsWith, contentsOf, isAttachment, type Hash } from '$lib/model/files/attachment';
import type { AccountId, SpaceId, StoredRecord } from '$lib/model/record';
import type { Schema } from '$lib/model/schema';
import type { RecordSource } from '$lib/model/source';
import { inSlices, type Queries, type SpaceRow } from '../database/tables';
import { PartialSpace } from '../sync/partial-space';
import { writeRecords } from '../sync/records';
import { shareable, shareFiles } from './copies';

type Space = Pick<SpaceRow, 'id' | 'number' | 'bytes' | 'owner'>;

/** Has loaded the attachments that name these hashes. */
export async function withAttachments(
  db: Queries,
  space: Space,
  hashes: readonly Hash[]
): Promise<PartialSpace> {
  const partial = new PartialSpace(db, space);
  for (const hash of hashes) attachmentsWith(partial, hash);
  await partial.load();
  // An answer that is cut short would make files look unused.
  if (partial.overflows) throw new Error('Too many attachments name one file.');
  return partial;
}

/**
 * Makes `uploaded` true to the table on each attachment that names one of the hashes, as a part of
 * commit `seq`. Returns by how many bytes the space grew, or nothing if no record changed.
 */
export async function markUploaded(
  db: Queries,
  { schema, space, seq }: { schema: Schema; space: Space; seq: number },
  hashes: readonly Hash[]
): Promise<number | undefined> {
  const partial = await withAttachments(db, space, hashes);
  const rows = await db
    .selectFrom('files')
    .select(['hash', 'size'])
    .where('space', '=', space.id)
    .where('hash', 'in', hashes)
    .execute();
  const sizes = new Map(rows.map(({ hash, size }) => [hash, size]));
  const records = new Set(hashes.flatMap((hash) => attachmentsWith(partial, hash)));
  const changed = [...records].flatMap((record) => {
    const uploaded = contentsOf(record)
      .filter(({ hash, size }) =>
        hashes.includes(hash) ? sizes.get(hash) === size : record.uploaded?.includes(hash)
      )
      .map(({ hash }) => hash);
    if (uploaded.join() === (record.uploaded ?? []).join()) return [];
    return { ...record, uploaded: uploaded.length ? uploaded : undefined };
  });
  if (changed.length)
    return writeRecords(db, { schema, space: space.number, seq }, partial, changed);
}

/** Drops what has arrived of these files. Returns the objects that held it. */
export async function dropUploads(
  db: Queries,
  space: SpaceId,
  hashes: readonly Hash[]
): Promise<string[]> {
  const pieces = await db
    .deleteFrom('pieces')
    .where('space', '=', space)
    .where('hash', 'in', hashes)
    .returning('object')
    .execute();
  await db.deleteFrom('uploads').where('space', '=', space).where('hash', 'in', hashes).execute();
  return pieces.map(({ object }) => object);
}

async function dropUnnamed(db: Queries, space: Space, hashes: readonly Hash[]): Promise<string[]> {
  const partial = await withAttachments(db, space, hashes);
  const unnamed = hashes.filter((hash) => !attachmentsWith(partial, hash).length);
  if (!unnamed.length) return [];
  const files = await db
    .deleteFrom('files')
    .where('space', '=', space.id)
    .where('hash', 'in', unnamed)
    .returning('object')
    .execute();
  return [...files.map(({ object }) => object), ...(await dropUploads(db, space.id, unnamed))];
}

const hashesOf = (record: StoredRecord | undefined): Hash[] =>
  record && isAttachment(record) && record.fields.hash
    ? contentsOf(record).map(({ hash }) => hash)
    : [];

/**
 * Follows a commit whose records have been written. Most commits cost it no query.
 * @returns by how many bytes the space grew, and the objects that may be needed no longer.
 */
export async function settleFiles(
  db: Queries,
  commit: { schema: Schema; space: Space; seq: number; author?: AccountId },
  before: RecordSource,
  changed: readonly StoredRecord[]
): Promise<{ growth: number; released: string[] }> {
  const [added, removed] = [new Set<Hash>(), new Set<Hash>()];
  for (const record of changed) {
    const [was, is] = [hashesOf(before.get(record.id)), hashesOf(record)];
    if (!was.length) for (const hash of is) added.add(hash);
    if (!is.length) for (const hash of was) removed.add(hash);
  }
  const outcome = { growth: 0, released: [] as string[] };
  for (const hashes of inSlices([...added])) {
    if (commit.author)
      await shareFiles(db, await shareable(db, commit.author, commit.space, hashes));
    outcome.growth += (await markUploaded(db, commit, hashes)) ?? 0;
  }
  for (const hashes of inSlices([...removed])) {
    outcome.released.push(...(await dropUnnamed(db, commit.space, hashes)));
  }
  return outcome;
}
