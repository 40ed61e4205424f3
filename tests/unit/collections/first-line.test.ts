import { expect, test } from 'vitest';
import { firstLine } from '$lib/collections/first-line';

test('a title is the first line, cut between words', () => {
  expect(firstLine({ text: '\n Hello \nworld' })).toBe('Hello');
  expect(firstLine({ text: 'walking '.repeat(9) })).toBe(`${'walking '.repeat(7).trim()}…`);
  expect(firstLine({ text: '😀'.repeat(70) })).toBe(`${'😀'.repeat(60)}…`);
});
