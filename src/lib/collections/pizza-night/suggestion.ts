import { sameValue, type RecordId } from '$lib/model/record';

const MOST = 3;

/** Up to three different toppings. It is never the last suggestion again, if there is another. */
export function suggest(
  toppings: readonly RecordId[],
  last: readonly RecordId[],
  random: () => number
): RecordId[] {
  const left = [...toppings];
  const draw = (): RecordId[] => left.splice(Math.floor(random() * left.length), 1);
  // One is always left over, or a short list would have only one suggestion.
  const count = Math.max(1, Math.min(MOST, toppings.length - 1));
  const chosen = Array.from({ length: count }, draw).flat();
  return left.length && sameValue(chosen, [...last]) ? [...chosen.slice(1), ...draw()] : chosen;
}
