import { Layer } from '$lib/model/layer';
import { limits } from '$lib/model/limits';
import { sizeRefusal, type Mutation, type Operation, type Refusal } from '$lib/model/mutation';
import type { Verdict } from '$lib/model/protocol';
import type { Stamp } from '$lib/model/record';
import type { Actor } from '$lib/model/roles';
import { applyMutation } from '$lib/model/rules/apply';
import { ONLY_VIEWER } from '$lib/model/rules/permit';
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

export interface PushContext {
  readonly schema: Schema;
  readonly actor: Actor;
  readonly publishing: boolean;
  /** The commit that accepted mutations will be part of. */
  readonly seq: number;
  /** The stamp of the first mutation. Each one after it gets the next. */
  readonly firstStamp: Stamp;
  readonly isFull: boolean;
}

const full = ({ role }: Actor): Refusal => ({
  code: 'full',
  message: `${role ? 'This space’s owner' : 'This account'} has used up ${role ? 'their' : 'its'} storage on the server. Delete something for good to go on.`
});

/** A full account can still throw things away, but not pile up receipts by pretending to. */
function makesRoom(space: RecordSource, ops: readonly Operation[]): boolean {
  const hasEffect = ({ op, id }: Operation): boolean => {
    const record = space.get(id);
    if (op === 'unpublish') return !!record?.published;
    return !!record && (!record.state || (op === 'purge' && record.state === 'deleted'));
  };
  return (
    ops.every(({ op }) => ['delete', 'purge', 'unpublish'].includes(op)) && ops.some(hasEffect)
  );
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
  { schema, actor, publishing, seq, firstStamp, isFull }: PushContext
): Outcome {
  const space = new Layer(source);
  const verdicts: Verdict[] = [];
  const isViewer = actor.role === 'viewer';
  let steps = 0;
  const onSteps = (more: number): void => void (steps += more);
  for (const { id, ops, resent, provisional, ...given } of mutations) {
    if (steps > limits.stepsPerMutation) break;
    const at = Math.min(given.at ?? Infinity, firstStamp + verdicts.length);
    const late = given.at !== undefined;
    const options = { ...actor, schema, publishing, at, late, resent, provisional, onSteps };
    const refusal =
      given.refusal ??
      (isViewer ? ONLY_VIEWER : undefined) ??
      (isFull && !makesRoom(space, ops) ? full(actor) : undefined) ??
      applyMutation(space, ops, options);
    // What is missing may yet arrive, room may be made and a role given back, so none of them is
    // the last word. Nor can a viewer then fill the owner's storage with receipts.
    const mayPass = refusal?.code === 'missing' || refusal?.code === 'full';
    const status = isFull || isViewer || mayPass ? 'held' : 'refused';
    verdicts.push(refusal ? { id, at, status, refusal } : { id, at, status: 'accepted', seq });
  }
  return { verdicts, space, steps };
}
