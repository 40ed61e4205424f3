import { limits } from '$lib/model/limits';
import { idsIn } from '$lib/model/mutation';
import { TOO_MUCH_WORK } from '$lib/model/rules/effort';
import type { Queries, SpaceRow } from '../database/tables';
import { Excerpt } from './excerpt';
import { decide, type Checked, type Hearing, type Outcome } from './verdicts';

/** For all runs of the rules together. An honest mutation needs three or four runs. */
const MOST_STEPS = 4 * limits.stepsPerMutation;

/** What going back to the database counts for, so that even trivial runs come to an end. */
const STEPS_PER_RUN = 20_000;

/**
 * Runs the rules until they have seen all that they ask for. If that takes too much work or
 * memory, the first mutation is heard alone, and if that does too, it is refused.
 */
export async function hear(
  db: Queries,
  space: SpaceRow,
  mutations: readonly Checked[],
  hearing: Hearing
): Promise<Outcome & { excerpt: Excerpt }> {
  const excerpt = new Excerpt(db, space);
  for (const { ops } of mutations) for (const id of idsIn(ops)) excerpt.get(id);
  await excerpt.load();
  for (let steps = 0; steps < MOST_STEPS && !excerpt.overflows;) {
    const outcome = decide(excerpt, mutations, hearing);
    if (!(await excerpt.load())) return { ...outcome, excerpt };
    steps += outcome.steps + STEPS_PER_RUN;
  }
  const first = mutations.slice(0, 1);
  const refused = first.map((one) => ({ ...one, ops: [], refusal: TOO_MUCH_WORK }));
  return hear(db, space, mutations.length > 1 ? first : refused, hearing);
}
