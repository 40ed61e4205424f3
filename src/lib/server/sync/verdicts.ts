import { Layer } from '$lib/model/layer';
import { sizeRefusal, type Mutation, type Operation, type Refusal } from '$lib/model/mutation';
import type { Verdict } from '$lib/model/protocol';
import type { AccountId, Stamp } from '$lib/model/record';
import { applyMutation } from '$lib/model/rules/apply';
import type { Schema } from '$lib/model/schema';
import type { RecordSource } from '$lib/model/source';
import { operations, type UncheckedPush } from '$lib/model/wire';

/** A mutation whose shape has been checked. One that failed has a refusal and no operations. */
export interface Checked extends Mutation {
  readonly refusal?: Refusal;
}

export function checked(mutation: UncheckedPush['mutations'][number]): Checked {
  const tooLarge = Array.isArray(mutation.ops) ? sizeRefusal(mutation.ops) : undefined;
  const ops = tooLarge ? undefined : operations.safeParse(mutation.ops).data;
  if (ops) return { ...mutation, ops };
  const message = 'The server does not understand this change.';
  return { ...mutation, ops: [], refusal: tooLarge ?? { code: 'invalid', message } };
}

export interface Hearing {
  readonly schema: Schema;
  readonly author: AccountId;
  /** The commit that accepted mutations will be part of. */
  readonly seq: number;
  /** The stamp of the first mutation. Each one after it gets the next. */
  readonly firstStamp: Stamp;
  readonly isFull: boolean;
}

const FULL: Refusal = {
  code: 'full',
  message: 'This account has used up its storage on the server. Delete something for good to go on.'
};

/** A full account can still throw things away, but not pile up receipts by pretending to. */
function makesRoom(space: RecordSource, ops: readonly Operation[]): boolean {
  return ops.every(({ op, id }) => {
    const record = space.get(id);
    if (!record) return false;
    return op === 'purge'
      ? !record.state || record.state === 'deleted'
      : op === 'delete' && !record.state;
  });
}

/** Applies mutations in order, on top of `source`, which stays as it is. */
export function decide(
  source: RecordSource,
  mutations: readonly Checked[],
  { schema, author, seq, firstStamp, isFull }: Hearing
): { verdicts: Verdict[]; space: Layer } {
  const space = new Layer(source);
  const verdicts = mutations.map(({ id, ops, resent, ...given }, index): Verdict => {
    const at = Math.min(given.at ?? Infinity, firstStamp + index);
    const late = given.at !== undefined;
    const refusal =
      given.refusal ??
      (isFull && !makesRoom(space, ops) ? FULL : undefined) ??
      applyMutation(space, ops, { schema, author, at, late, resent });
    if (!refusal) return { id, at, status: 'accepted', seq };
    // What is missing may yet arrive, and room may be made, so neither is the last word.
    return { id, at, status: isFull || refusal.code === 'missing' ? 'held' : 'refused', refusal };
  });
  return { verdicts, space };
}
