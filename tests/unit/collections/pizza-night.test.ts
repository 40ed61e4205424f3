import { expect, test } from 'vitest';
import { suggest } from '$lib/collections/pizza-night/suggestion';

test.each([
  [2, 1],
  [3, 2],
  [9, 3]
])('of %i toppings %i are suggested, and never the same twice running', (count, size) => {
  const toppings = [...'abcdefghi'].slice(0, count);
  const first = suggest(toppings, [], () => 0);
  const second = suggest(toppings, first, () => 0);
  expect([new Set(first).size, new Set(second).size]).toEqual([size, size]);
  expect(second.toSorted()).not.toEqual(first.toSorted());
});
