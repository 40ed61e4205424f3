import { compareText } from '$lib/model/order';
import { sortKey } from '$lib/model/text';

/** Items by a key, each group in the order given. Node 20 lacks `Map.groupBy`. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Groups under a named record such as a category, in order of name. Those without one come last. */
export function groupUnder<T, H extends { fields: { name: string } }>(
  items: Iterable<T>,
  headOf: (item: T) => H | undefined
): [H | undefined, T[]][] {
  return [...groupBy(items, headOf)].sort(([a], [b]) =>
    a && b ? compareText(sortKey(a.fields.name), sortKey(b.fields.name)) : a ? -1 : 1
  );
}
