import type { MutationId, Refusal } from '$lib/model/mutation';
import type { Verdict } from '$lib/model/protocol';
import type { SpaceId } from '$lib/model/record';
import { inSlices, type Queries } from '../database/tables';

/** The verdicts that these mutations have had before. */
export async function readReceipts(
  db: Queries,
  space: SpaceId,
  mutations: readonly MutationId[]
): Promise<Map<MutationId, Verdict>> {
  const verdicts = new Map<MutationId, Verdict>();
  const receipts = db.selectFrom('receipts').selectAll().where('space', '=', space);
  for (const ids of inSlices(mutations)) {
    for (const { id, at, seq, refusal } of await receipts.where('id', 'in', ids).execute()) {
      verdicts.set(
        id,
        refusal
          ? { id, at, status: 'refused', refusal: JSON.parse(refusal) as Refusal }
          : { id, at, status: 'accepted', seq }
      );
    }
  }
  return verdicts;
}

export async function writeReceipts(
  db: Queries,
  space: SpaceId,
  seq: number,
  verdicts: readonly Verdict[]
): Promise<void> {
  const rows = verdicts.map((verdict) => ({
    space,
    id: verdict.id,
    seq,
    at: verdict.at,
    refusal: verdict.status === 'accepted' ? null : JSON.stringify(verdict.refusal)
  }));
  for (const slice of inSlices(rows)) await db.insertInto('receipts').values(slice).execute();
}
