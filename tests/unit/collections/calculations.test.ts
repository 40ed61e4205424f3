import { expect, test } from 'vitest';
import { reportText } from '$lib/collections/banding/day';
import { entryFor } from '$lib/collections/banding/quick-entry';
import { clashesIn } from '$lib/collections/conference/timetable';
import { firstLine } from '$lib/collections/first-line';
import { formatGrams, totalOf } from '$lib/collections/gear/totals';
import { gridOf, gridTable } from '$lib/collections/gradebook/grid';
import { monthOf, streakOf } from '$lib/collections/notes/journal';
import { suggest } from '$lib/collections/pizza-night/suggestion';
import { scaled, stepsOf } from '$lib/collections/recipes/cooking';
import { create, id, update } from '../../support/operations';
import { Space } from '../model/space';

test.each([
  ['200 g', 1.5, '300 g'],
  ['1 1/2 tbsp', 0.5, '¾ tbsp'],
  ['1½ cups', 3, '4½ cups'],
  ['½', 2, '1'],
  ['2-3 cloves', 2, '4-6 cloves'],
  ['2 × 400 g', 2, '4 × 400 g'],
  ['1,5 l', 0.5, '0.75 l'],
  ['1,000 g', 0.5, '500 g'],
  ['0,125 l', 2, '0.25 l'],
  ['a pinch', 4, 'a pinch']
])('%s times %d is %s', (amount, factor, expected) =>
  expect(scaled(amount, factor)).toBe(expected)
);

test('steps lose their numbers and not their amounts', () => {
  const steps = '1. Mix\n\n 2) Rest\r\n- Bake\n1.5 hours later, eat';
  expect(stepsOf({ fields: { steps } })).toEqual(['Mix', 'Rest', 'Bake', '1.5 hours later, eat']);
});

test('a title is the first line, cut between words', () => {
  expect(firstLine({ text: '\n Hello \nworld' })).toBe('Hello');
  expect(firstLine({ text: 'walking '.repeat(9) })).toBe(`${'walking '.repeat(7).trim()}…`);
  expect(firstLine({ text: '😀'.repeat(70) })).toBe(`${'😀'.repeat(60)}…`);
});

test('a streak runs across months, and lasts until today is over', () => {
  const days = new Set(['2024-02-26', '2024-02-28', '2024-02-29', '2024-03-01']);
  expect(['2024-03-01', '2024-03-02', '2024-03-03'].map((today) => streakOf(days, today))).toEqual([
    3, 3, 0
  ]);
  expect(monthOf('2024-02-14')).toMatchObject({ offset: 3, days: { length: 29 } });
  expect(monthOf('1999-08-01').offset).toBe(6);
});

test('averages leave blanks out and zeros in, and become percentages once all is out of something', () => {
  const grade = (student, assignment, score) =>
    create('courseGrade', student + assignment, {
      student: id(student),
      assignment: id(assignment),
      score
    });
  const space = new Space(
    ...['bo', 'al', 'late', 'left'].map((name) => create('courseStudent', name, { name })),
    create('course', 'art', { name: 'Art', students: ['bo', 'al', 'late'].map(id) }),
    create('assignment', 'quiz', { course: id('art'), name: 'Quiz', outOf: 10 }),
    create('assignment', 'exam', { course: id('art'), name: 'Exam' }),
    ...[
      grade('al', 'quiz', 0),
      grade('al', 'exam', 30),
      grade('bo', 'quiz', 7),
      grade('left', 'quiz', 10)
    ]
  );
  const table = () => gridTable(gridOf(space.reader, space.get('art')));
  expect(table()).toEqual([
    ['Student', 'Quiz', 'Exam', 'Average'],
    ['al', 0, 30, 15],
    ['bo', 7, '', 7],
    ['late', '', '', ''],
    ['Average', 3.5, 30, '']
  ]);
  space.apply(update('exam', 'outOf', 40));
  expect(table().map((row) => row.at(-1))).toEqual(['Average (%)', 60, 70, '', '']);
});

test('quick entries make the day’s report, and name what is wrong', () => {
  const space = new Space();
  const enter = (code, name, count, bander = 'Ines') => {
    const { ops, problems } = entryFor(
      space.reader,
      '2030-05-04',
      { code, name, count, bander },
      () => crypto.randomUUID()
    );
    expect(space.attempt(ops)).toBeUndefined();
    return Object.values(problems).filter(Boolean);
  };
  expect([
    ...enter('amro', 'Robin', '2'),
    ...enter('SOSP', 'Sparrow', '4', 'Tom'),
    ...enter('AMRO', '', '3')
  ]).toEqual([]);
  expect(enter('ROBI', 'robin', '1')).toEqual(['That species has the code AMRO.']);
  expect(enter('BLJA', '', '0')).toEqual([
    'Name is required.',
    'Count must be a whole number from 1 to 100000.'
  ]);
  const [report] = space.records.filter(({ kind }) => kind === 'report');
  expect(reportText(space.reader, report, 'en-GB').body).toBe(
    'Banding report, 4 May 2030\n\nAMRO Robin: 5\nSOSP Sparrow: 4\n\nTotal: 9 birds of 2 species\nBanders: Ines (5), Tom (4)'
  );
});

test('totals are exact, and say how much they leave out', () => {
  const parts = [{ price: 0.1 }, { price: 0.2 }, {}].map((fields) => ({ fields }));
  expect(totalOf(parts, 'price')).toEqual({ sum: 0.3, unknown: 1 });
  expect([999, 8_215].map((grams) => formatGrams(grams, 'en'))).toEqual(['999 g', '8.215 kg']);
});

test('a long session clashes with all inside it, and neighbours do not', () => {
  const sessions = Object.entries({
    b: ['10', '11'],
    long: ['09', '12'],
    c: ['11', '12'],
    d: ['12', '13']
  }).map(([name, hours]) => {
    const [start, end] = hours.map((hour) => `2030-01-01T${hour}:00`);
    return { id: name, fields: { start, end } };
  });
  const clashes = [...clashesIn(sessions)].map(([one, others]) => [
    one,
    others.map((other) => other.id)
  ]);
  expect(Object.fromEntries(clashes)).toEqual({ long: ['b', 'c'], b: ['long'], c: ['long'] });
});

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
