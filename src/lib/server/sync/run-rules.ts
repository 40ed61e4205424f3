import { limits } from '$lib/model/limits';
import { idsIn } from '$lib/model/mutation';
import { TOO_MUCH_WORK } from '$lib/model/rules/work-limit';
import type { Queries, SpaceRow } from '../database/tables';
import { PartialSpace } from './partial-space';
import { decide, type Checked, type PushContext, type Outcome } from './verdicts';

/** For all runs of the rules together. An honest mutation needs up to four runs. */
const MOST_STEPS = 4 * limits.stepsPerMutation;

/** What going back to the database counts for, so that even trivial runs come to an end. */
const STEPS_PER_RUN = 20_000;

/**
 * Runs the rules until they have seen all that they ask for. If that takes too much work or
 * memory, the first mutation is run alone, and if that does too, it is refused.
 */
export async function runRules(
  db: Queries,
  space: SpaceRow,
  mutations: readonly Checked[],
  context: PushContext
): Promise<Outcome & { partial: PartialSpace }> {
  const partial = new PartialSpace(db, space);
  for (const { ops } of mutations) for (const id of idsIn(ops)) partial.get(id);
  await partial.load();
  for (let steps = 0; steps < MOST_STEPS && !partial.overflows;) {
    const outcome = decide(partial, mutations, context);
    if (!(await partial.load())) return { ...outcome, partial };
    steps += outcome.steps + STEPS_PER_RUN;
  }
  const first = mutations.slice(0, 1);
  const refused = first.map((one) => ({ ...one, ops: [], refusal: TOO_MUCH_WORK }));
  return runRules(db, space, mutations.length > 1 ? first : refused, context);
}
