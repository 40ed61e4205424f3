import { expect, test } from 'vitest';
import { monthOf, streakOf } from '$lib/collections/notes/journal';
import { add, create } from '../../support/operations';
import { Space } from '../model/space';
import { listed } from '../transfer/library';

test('a streak runs across months, and lasts until today is over', () => {
  const days = new Set(['2024-02-26', '2024-02-28', '2024-02-29', '2024-03-01']);
  expect(['2024-03-01', '2024-03-02', '2024-03-03'].map((today) => streakOf(days, today))).toEqual([
    3, 3, 0
  ]);
  expect(monthOf('2024-02-14')).toMatchObject({ offset: 3, days: { length: 29 } });
  expect(monthOf('1999-08-01').offset).toBe(6);
});

test('a tag must be in lower case', () => {
  expect(
    new Space(create('note', 'note', { text: 'Hello', date: '2030-01-01' })).attempt([
      add('note', 'tags', 'Loud')
    ])
  ).toMatchObject({
    code: 'invalid',
    message: 'Tags must be in lower case, with no space around.'
  });
});

test('a table gives tags in lower case', async () => {
  const { notes } = await listed('a.csv', 'Text,Tags,Date\nHi,"Walks, BIRDS",2030-01-01\n');
  expect(notes[0].tags).toEqual(['walks', 'birds']);
});
