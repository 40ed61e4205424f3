import { expect, test } from 'vitest';
import { limits } from '$lib/model/limits';
import { inBatches, sizeRefusal } from '$lib/model/mutation';
import { add, create, id, merge, newPet, times, trash, update } from '../../support/operations';
import { Space } from './space';

const longNotes = (letter: string) => update('rex', 'notes', letter.repeat(limits.paragraphs));

test('a mutation may have 5,000 operations, and no more', () => {
  expect(sizeRefusal(times(5_000, () => trash('rex')))).toBeUndefined();
  expect(sizeRefusal(times(5_001, () => trash('rex'))).message).toContain('at most 5,000 changes');
});

test('a mutation’s size is counted in bytes, not characters', () => {
  expect(sizeRefusal(times(17, () => longNotes('a')))).toBeUndefined();
  expect(sizeRefusal(times(7, () => longNotes('日'))).message).toContain('at most 900 kB');
});

test('bulk work is split, in order, into mutations that fit', () => {
  const ops = [...times(6_000, (n) => trash(`pet${n}`)), ...times(20, () => longNotes('日'))];
  const batches = [...inBatches(ops)];
  expect(batches.filter(sizeRefusal)).toEqual([]);
  expect(batches.flat().every((op, index) => op === ops[index])).toBe(true);
  expect(batches.flat()).toHaveLength(ops.length);
});

test('a set cannot be grown past its limit bit by bit', () => {
  const space = new Space(newPet('rex', { microchips: times(limits.setSize, String) }));
  expect(space.attempt([add('rex', 'microchips', 'one more')]).message).toBe(
    'Microchip numbers has too many items: at most 1,000.'
  );
});

test('only the latest overwritten values are kept', () => {
  const space = new Space(newPet('rex'), ...times(60, (n) => update('rex', 'colour', `c${n}`)));
  const { reviews } = space.get('rex');
  expect([reviews.length, reviews.at(-1).value]).toEqual([limits.reviewsPerRecord, 'c58']);
});

test('a chain of merges ends, and merging the other way round still works', () => {
  const space = new Space(...times(102, (n) => newPet(`p${n}`)));
  space.apply(...times(limits.mergeDepth, (n) => merge(`p${n}`, `p${n + 1}`)));
  expect(space.attempt([merge('p100', 'p101')]).code).toBe('limit');
  expect(space.attempt([merge('p101', 'p100')])).toBeUndefined();
});

test('a small mutation that would take endless work is refused', () => {
  const genres = times(limits.setSize, (n) => `g${n}`);
  const space = new Space(
    ...genres.map((name) => create('genre', name, { name })),
    create('song', 'song', { name: 'Hello', genres: genres.map(id) })
  );
  const ops = times(1_000, () => add('song', 'genres', id('g0')));
  expect(sizeRefusal(ops)).toBeUndefined();
  expect(space.attempt(ops).message).toContain('Do it in smaller steps');
});
