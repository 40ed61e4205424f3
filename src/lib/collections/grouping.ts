import { groupBy } from '$lib/model/groups';
import { compareText } from '$lib/model/order';
import { sortKey } from '$lib/model/text';

/** Groups under a named record such as a category, in order of name. Those without one come last. */
export function groupUnder<T, H extends { fields: { name: string } }>(
  items: Iterable<T>,
  headOf: (item: T) => H | undefined
): [H | undefined, T[]][] {
  return [...groupBy(items, headOf)].sort(([a], [b]) =>
    a && b ? compareText(sortKey(a.fields.name), sortKey(b.fields.name)) : a ? -1 : 1
  );
}
