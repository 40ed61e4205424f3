import { Layer } from '$lib/model/layer';
import { limits } from '$lib/model/limits';
import { sizeRefusal, type Mutation, type Operation, type Refusal } from '$lib/model/mutation';
import type { Verdict } from '$lib/model/protocol';
import type { AccountId, Stamp } from '$lib/model/record';
import { applyMutation } from '$lib/model/rules/apply';
import type { Schema } from '$lib/model/schema';
import type { RecordSource } from '$lib/model/source';
import { parseOperations, type UncheckedPush } from '$lib/model/wire';

/** A mutation whose shape has been checked. One that failed has a refusal and no operations. */
export interface Checked extends Mutation {
  readonly refusal?: Refusal;
}

export function checked(mutation: UncheckedPush['mutations'][number]): Checked {
  const tooLarge = Array.isArray(mutation.ops) ? sizeRefusal(mutation.ops) : undefined;
  const ops = tooLarge ? undefined : parseOperations(mutation.ops);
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
  const hasEffect = ({ op, id }: Operation): boolean => {
    const record = space.get(id);
    return !!record && (!record.state || (op === 'purge' && record.state === 'deleted'));
  };
  return ops.every(({ op }) => op === 'delete' || op === 'purge') && ops.some(hasEffect);
}

export interface Outcome {
  readonly verdicts: Verdict[];
  readonly space: Layer;
  /** The work that the rules did. */
  readonly steps: number;
}

/**
 * Applies mutations in order, on top of `source`, which stays as it is. Once they have taken as
 * much work as one mutation may, the rest get no verdict and are left for the next push.
 */
export function decide(
  source: RecordSource,
  mutations: readonly Checked[],
  { schema, author, seq, firstStamp, isFull }: Hearing
): Outcome {
  const space = new Layer(source);
  const verdicts: Verdict[] = [];
  let steps = 0;
  const onSteps = (more: number): void => void (steps += more);
  for (const { id, ops, resent, ...given } of mutations) {
    if (steps > limits.stepsPerMutation) break;
    const at = Math.min(given.at ?? Infinity, firstStamp + verdicts.length);
    const late = given.at !== undefined;
    const refusal =
      given.refusal ??
      (isFull && !makesRoom(space, ops) ? FULL : undefined) ??
      applyMutation(space, ops, { schema, author, at, late, resent, onSteps });
    // What is missing may yet arrive, and room may be made, so neither is the last word.
    const status = isFull || refusal?.code === 'missing' ? 'held' : 'refused';
    verdicts.push(refusal ? { id, at, status, refusal } : { id, at, status: 'accepted', seq });
  }
  return { verdicts, space, steps };
}
