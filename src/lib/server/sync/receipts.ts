import type { MutationId, Refusal } from '$lib/model/mutation';
import type { ForgetRequest, Verdict } from '$lib/model/protocol';
import type { AccountId } from '$lib/model/record';
import { batched, batchedWrite } from '../database/batched';
import { insertRows, isAmong } from '../database/json-rows';
import type { Queries, ReceiptRow, SpaceNumber } from '../database/tables';
import type { Services } from '../services';
import { ROW_BYTES, spaceFor } from './spaces';

const selectReceipts = batched('space', (db, keys: Pick<ReceiptRow, 'space' | 'id'>[]) =>
  db.selectFrom('receipts').selectAll().where(isAmong('receipts', keys)).execute()
);

const insertReceipts = batchedWrite(async (db, rows: ReceiptRow[]) => {
  await insertRows(db, 'receipts', rows).execute();
});

const verdictOn = ({ id, at, seq, refusal }: ReceiptRow): Verdict =>
  refusal
    ? { id, at, status: 'refused', refusal: JSON.parse(refusal) as Refusal }
    : { id, at, status: 'accepted', seq };

/** The verdicts that these mutations have had before. */
export async function readReceipts(
  db: Queries,
  space: SpaceNumber,
  mutations: readonly MutationId[]
): Promise<Map<MutationId, Verdict>> {
  const rows = await selectReceipts(
    db,
    mutations.map((id) => ({ space, id }))
  );
  return new Map(rows.map((row) => [row.id, verdictOn(row)]));
}

export async function writeReceipts(
  db: Queries,
  common: Pick<ReceiptRow, 'space' | 'seq' | 'expires'>,
  verdicts: readonly Verdict[]
): Promise<void> {
  const rows = verdicts.map((verdict) => ({
    ...common,
    id: verdict.id,
    at: verdict.at,
    refusal: verdict.status === 'accepted' ? null : JSON.stringify(verdict.refusal)
  }));
  await insertReceipts(db, rows);
}

/** Returns how many there were. */
export async function dropExpiredReceipts(
  db: Queries,
  space: SpaceNumber,
  now: number
): Promise<number> {
  const expired = db.deleteFrom('receipts').where('space', '=', space).where('expires', '<', now);
  return Number((await expired.executeTakeFirstOrThrow()).numDeletedRows);
}

/** Drops the receipts of mutations that their device no longer has, and so can never send again. */
export function forgetReceipts(
  { database }: Services,
  account: AccountId,
  request: ForgetRequest
): Promise<void> {
  return database.writeSpace(request.space, async (db) => {
    const { id, number: space, bytes } = await spaceFor(db, account, request.space);
    const { numDeletedRows } = await db
      .deleteFrom('receipts')
      .where(
        isAmong(
          'receipts',
          request.mutations.map((id) => ({ space, id }))
        )
      )
      .executeTakeFirstOrThrow();
    const left = bytes - Number(numDeletedRows) * ROW_BYTES;
    await db.updateTable('spaces').set({ bytes: left }).where('id', '=', id).execute();
  });
}
