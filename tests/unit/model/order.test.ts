import fc from 'fast-check';
import { expect, test } from 'vitest';
import { position } from '$lib/model/fields';
import { inOrder } from '$lib/model/order';
import { move, positionsAfter } from '$lib/model/positions';
import { times } from '../../support/operations';

const listAt = (positions: string[]) =>
  inOrder(positions.map((position, index) => ({ id: `r${index}`, fields: { position } })));

const ids = (list) => list.map(({ id }) => id);

function moved(list, from: number, to: number) {
  const keys = new Map(move(list, from, to).map(({ id, changes }) => [id, changes.position.value]));
  for (const key of keys.values()) expect(position('Position').problem(key)).toBeUndefined();
  return inOrder(
    list.map(({ id, fields }) => ({ id, fields: { position: keys.get(id) ?? fields.position } }))
  );
}

test('positions compare by code unit, and ties by id', () => {
  expect(ids(listAt(['aa', 'aZ', 'a0', 'a0', 'Zz']))).toEqual(['r4', 'r2', 'r3', 'r1', 'r0']);
});

test('new positions follow the last one, in order', () => {
  const list = listAt(['a0', 'a5V', ...positionsAfter(listAt(['a0', 'a5V']), 100)]);
  expect(ids(list)).toEqual(times(102, (index) => `r${index}`));
});

test('a move changes one record, and a move to nowhere none', () => {
  const list = listAt(['a0', 'a1', 'a2']);
  expect(ids(move(list, 2, 0))).toEqual(['r2']);
  expect([move(list, 1, 1), move(list, 0, 3), move(list, -1, 0)]).toEqual([[], [], []]);
});

test('any move lands where it was aimed, also among equal positions', () => {
  const positions = fc.array(fc.constantFrom('Zz', 'a0', 'a0V', 'a1'), { minLength: 1 });
  fc.assert(
    fc.property(positions, fc.nat(), fc.nat(), (keys, a, b) => {
      const [list, from, to] = [listAt(keys), a % keys.length, b % keys.length];
      const wanted = list.toSpliced(from, 1).toSpliced(to, 0, list[from]);
      expect(ids(moved(list, from, to))).toEqual(ids(wanted));
    }),
    { seed: 1, numRuns: 300 }
  );
});

test('moving into one gap a thousand times keeps positions short', () => {
  let list = listAt(['a0', 'a1', 'a2', 'a3']);
  for (let count = 0; count < 1_000; count++) list = moved(list, 3, 1);
  expect(ids(list)).toEqual(['r0', 'r3', 'r1', 'r2']);
  expect(Math.max(...list.map(({ fields }) => fields.position.length))).toBeLessThanOrEqual(100);
});
