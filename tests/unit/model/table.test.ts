import { expect, test } from 'vitest';
import { everyOf } from '$lib/model/source';
import { RecordTable } from '$lib/model/table';
import { times } from '../../support/operations';
import { schema } from '../../support/school';

const index = { name: 'pet.tags', kind: 'pet', values: ({ fields }) => fields.tags };
const pet = (n, ...tags) => ({ id: `p${n}`, kind: 'pet', fields: { tags } });

test.each([0, 1, 2, 9])('an index is right when records change after %i steps of it', (steps) => {
  const table = RecordTable.shelved();
  for (const record of times(5_000, (n) => pet(n, 'old', `own${n}`))) table.put(record);
  const building = table.prepare(index);
  const taken = times(steps, () => building.next()).filter(({ done }) => !done);
  expect(taken).toHaveLength(Math.min(steps, 2));

  for (const n of [0, 4_999, 5_000]) table.put(pet(n, 'new', `again${n}`));
  building.next();
  const found = (value) => table.find(index, value).map(({ id }) => id);
  expect(found('new').sort()).toEqual(['p0', 'p4999', 'p5000']);
  expect(found('old')).toHaveLength(4_998);
  const singles = ['own0', 'own4998', 'own4999', 'again4999'].map(found);
  expect(singles).toEqual([[], ['p4998'], [], ['p4999']]);

  table.put(pet(4_999));
  expect(found('again4999')).toEqual([]);
});

test('no two indexes share a name, by which one would answer for the other', () => {
  const indexes = schema.storedKinds.flatMap(({ name }) => [
    everyOf(name),
    ...schema.get(name).indexes
  ]);
  const names = indexes.map(({ name }) => name);
  expect(names).toEqual([...new Set(names)]);
});
