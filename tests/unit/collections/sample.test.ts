import { v7 as newId } from 'uuid';
import { expect, test } from 'vitest';
import { schema } from '$lib/collections';
import { firstSamples } from '$lib/collections/samples';
import { sampleRemoval } from '$lib/collections/sample';
import { Library } from '../transfer/library';

function sampled() {
  const library = new Library();
  library.apply(firstSamples(schema, '2025-06-10', newId));
  const idOf = (kind, name) => library.all(kind).find(({ fields }) => fields.name === name).id;
  return { library, idOf, remove: () => library.apply(sampleRemoval(library.reader)) };
}

test('untouched samples go without a trace, not to the trash', () => {
  const { library, remove } = sampled();
  expect(library.names('pet')).toEqual(['Maddy', 'Nona']);
  remove();
  expect(library.state()).toEqual({});
});

test('a sample that one’s own record uses stays', () => {
  const { library, idOf, remove } = sampled();
  library.create('song', { name: 'Hello', artist: idOf('artist', 'Adele') });
  remove();
  expect([library.names('song'), library.names('artist')]).toEqual([['Hello'], ['Adele']]);
  expect(sampleRemoval(library.reader)).toEqual([]);
});

test('what was added to a sample can be had back from the trash', () => {
  const { library, idOf, remove } = sampled();
  const pet = idOf('pet', 'Nona');
  library.create('weighIn', { pet, weight: 4, unit: 'kg', date: '2025-06-10' });
  remove();
  expect(library.all('weighIn')).toEqual([]);
  library.apply([{ op: 'restore', id: pet }]);
  expect(library.all('weighIn')).toHaveLength(1);
});
