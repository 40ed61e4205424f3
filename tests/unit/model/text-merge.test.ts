import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeTexts } from '$lib/model/text-merge';
import { newPet, update } from '../../support/operations';
import { Space } from './space';

const lines = (letters: string) => [...letters].join('\n');

test.each([
  ['lines far apart', 'abc', 'Abc', 'abC', 'AbC', true],
  ['neighbouring lines', 'ab', 'Ab', 'aB', 'AB', true],
  ['a removal beside a change', 'abc', 'ac', 'abC', 'aC', true],
  ['an insertion before a change', 'ab', 'aB', 'axb', 'axB', true],
  ['two endings', 'a', 'ax', 'ay', 'axy', true],
  ['the same change twice', 'abc', 'Abc', 'AbC', 'AbC', true],
  ['an ending that is already there', 'a', 'axy', 'ay', 'axy', true],
  ['one line, and another besides', 'abc', 'XbC', 'Ybc', 'YbC', false],
  ['a line that was changed and removed', 'abc', 'aBc', 'ac', 'ac', false]
])('%s', (_, base, earlier, later, text, isClean) => {
  expect(mergeTexts({ base: lines(base), earlier: lines(earlier), later: lines(later) })).toEqual({
    text: lines(text),
    isClean
  });
});

test('no new line is lost from the later edit, nor from either in a clean merge', () => {
  const text = fc.stringMatching(/^[abcXYZ]{1,8}$/).map(lines);
  fc.assert(
    fc.property(text, text, text, (base, earlier, later) => {
      const merged = mergeTexts({ base, earlier, later });
      const added = [...later, ...(merged.isClean ? earlier : '')].filter(
        (one) => one !== '\n' && !base.includes(one)
      );
      for (const one of added) expect(merged.text).toContain(one);
      expect(mergeTexts({ base, earlier, later: base }).text).toBe(earlier);
      expect(mergeTexts({ base, earlier: later, later })).toEqual({ text: later, isClean: true });
    }),
    { seed: 1, numRuns: 500 }
  );
});

test('a text of nothing but equal lines is not compared line by line', () => {
  const [base, earlier, later] = ['a', 'b', 'c'].map((end) => `${end}${'\n'.repeat(40_000)}${end}`);
  let work = 0;
  expect(mergeTexts({ base, earlier, later }, (more) => (work += more))).toEqual({
    text: later,
    isClean: false
  });
  expect(work).toBeLessThan(10);
});

test('a field that merges keeps both edits, and reviews only what it could not keep', () => {
  const space = new Space(newPet('rex', { notes: lines('ab') }));
  space.apply(
    update('rex', 'notes', lines('Ab'), lines('ab')),
    update('rex', 'notes', lines('aB'), lines('ab'))
  );
  expect([space.get('rex').fields.notes, space.get('rex').reviews]).toEqual([
    lines('AB'),
    undefined
  ]);
  space.apply(update('rex', 'notes', lines('Xb'), lines('ab')));
  expect(space.get('rex')).toMatchObject({
    fields: { notes: lines('XB') },
    reviews: [{ field: 'notes', value: lines('AB') }]
  });
});

test('a merge that would be too long gives way to the later edit', () => {
  const [earlier, later] = ['x', 'y'].map((letter) => `a\n${letter.repeat(30_000)}`);
  const space = new Space(
    newPet('rex', { notes: 'a' }),
    update('rex', 'notes', earlier, 'a'),
    update('rex', 'notes', later, 'a')
  );
  expect(space.get('rex')).toMatchObject({
    fields: { notes: later },
    reviews: [{ value: earlier }]
  });
});
