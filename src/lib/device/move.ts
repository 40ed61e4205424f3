import { copyOf } from '$lib/model/copy';
import type { Kind } from '$lib/model/kind';
import { sizeRefusal, type Operation, type Refusal } from '$lib/model/mutation';
import { fingerprintOf } from '$lib/model/parts';
import type { RecordId, StoredRecord } from '$lib/model/record';
import type { Replica } from './replica';

/** Gives a space the bytes of the attachments that operations copy into it, or says why not. */
export type Lender = (ops: readonly Operation[]) => Promise<Refusal | undefined>;

/**
 * Saves a copy in the destination. The purge of the original is saved along with the server's
 * acceptance of that copy, so at no time is the record in neither space.
 
 */
export async function move(
  from: Replica,
  record: StoredRecord,
  to: Replica,
  newId: (kind: Kind) => RecordId,
  withDetails = false,
  lendFiles?: Lender
): Promise<{ id: RecordId; refusal?: Refusal }> {
  const { id, ops } = copyOf(from.reader, record, to.reader, newId, withDetails);
  // In several mutations, the last could be accepted after an earlier one was refused.
  if (sizeRefusal(ops)) {
    const message = 'This is too much to move in one step. Copy it, and then delete it here.';
    return { id, refusal: { code: 'limit', message } };
  }
  const copied = fingerprintOf(from.reader, record);
  const purge: Operation[] = [{ op: 'purge', id: record.id, copied }];
  const followUp = { space: from.space, ops: purge };
  const refusal = from.view.refusalOf(purge) ?? (await lendFiles?.(ops));
  return { id, refusal: refusal ?? (await to.save(ops, undefined, followUp)) };
}

/** Whether a copy of the record is on its way to this space, after which the original goes. */
export const isMovingTo = ({ snapshot }: Replica, record: RecordId): boolean =>
  snapshot.waiting.some(({ sequel: followUp }) => followUp?.ops[0]?.id === record);
