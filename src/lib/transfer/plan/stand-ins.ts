// A planned attachment whose bytes have not been read has a stand-in for their hash until it is saved.
import type { Hash } from '$lib/model/files/attachment';
import type { Operation } from '$lib/model/mutation';
import type { Fields } from '$lib/model/record';
import { attachmentsAmong } from './batches';

const MARK = '0'.repeat(48);

export const standIn = (count: number): Hash => MARK + count.toString(16).padStart(16, '0');

export const isStandIn = (hash: unknown): boolean => String(hash).startsWith(MARK);

/** Reads the bytes, and gives the fields that they decide. With nothing, the attachment is left out. */
export type Describe = (planned: Fields) => Promise<Fields | undefined>;

/** Gives a function that makes operations fit to save. Each file is described once, however many use it. */
export function withoutStandIns(
  describe: Describe
): (ops: readonly Operation[]) => Promise<Operation[]> {
  const described = new Map<unknown, Fields | undefined>();
  return async (ops) => {
    for (const { fields } of attachmentsAmong(ops)) {
      if (isStandIn(fields.hash) && !described.has(fields.hash))
        described.set(fields.hash, await describe(fields));
    }
    return ops.flatMap((op): Operation | Operation[] => {
      if (op.op !== 'create' || !described.has(op.fields.hash)) return op;
      const found = described.get(op.fields.hash);
      return found ? { ...op, fields: { ...op.fields, ...found } } : [];
    });
  };
}
