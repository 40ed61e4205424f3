import { expect, test } from 'vitest';
import { reportText } from '$lib/collections/banding/day';
import { entryFor } from '$lib/collections/banding/quick-entry';
import { clashesIn } from '$lib/collections/conference/timetable';
import { firstLine } from '$lib/collections/first-line';
import { formatGrams, totalOf } from '$lib/collections/gear/totals';
import { gridOf, gridTable } from '$lib/collections/gradebook/grid';
import { monthOf, streakOf } from '$lib/collections/notes/journal';
import { suggest } from '$lib/collections/pizza-night/suggestion';
import { stepsOf } from '$lib/collections/recipes/cooking';
import { scaled } from '$lib/collections/recipes/scaling';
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
  ['1-1/2 cups', 2, '3 cups'],
  ['1 and 1/2 cups', 2, '3 cups'],
  ['1-1 1/2 cups', 2, '2-3 cups'],
  ['1/2-3/4 cup', 2, '1-1½ cup'],
  ['⅜ cup', 2, '¾ cup'],
  ['.5 tsp', 2, '1 tsp'],
  ['2 or 3', 2, '4 or 6'],
  ['2 tbsp to 3 tbsp', 2, '4 tbsp to 6 tbsp'],
  ['1 lb 4 oz', 2, '2 lb 8 oz'],
  ['1 lb 12 oz', 2, '3 lb 8 oz'],
  ['1 cup (240 ml)', 2, '2 cup (480 ml)'],
  ['200g/7oz', 0.5, '100g/3½oz'],
  ['1 cup plus 2 tbsp', 2, '2 cup plus 4 tbsp'],
  ['about 2 cups', 2, 'about 4 cups'],
  ['juice of 1', 3, 'juice of 3'],
  ['1 (14 oz) can', 2, '2 (14 oz) can'],
  ['2 cans (400 g each)', 2, '4 cans (400 g each)'],
  ['1.000 g', 2, '2000 g'],
  ['1,250 kg', 2, '2.5 kg'],
  ['a pinch', 1, 'a pinch'],
  ['', 2, '']
])('%s times %d is %s', (amount, factor, expected) =>
  expect(scaled(amount, factor)).toBe(expected)
);

test.each([
  ...['a pinch', 'two', '1 can (400 g)', '1 400 g can', '2 14-oz cans', '9-inch', '2%', 'type 405'],
  ...['1 cup and a half', '11/2 cups', '1,000', '2 × 400 g or 1 kg', '1/0']
])('%s is not scaled, rather than scaled in part', (amount) =>
  expect(scaled(amount, 2)).toBeUndefined()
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

function gradebook(outOf: Record<string, number | undefined>, scores: Record<string, unknown[]>) {
  const names = Object.keys(outOf);
  const students = Object.keys(scores).filter((name) => name !== 'left');
  const space = new Space(
    ...Object.keys(scores).map((name) => create('courseStudent', name, { name })),
    create('course', 'art', { name: 'Art', students: students.map(id) }),
    ...names.map((name) =>
      create('assignment', name, { course: id('art'), name, outOf: outOf[name] })
    ),
    ...Object.entries(scores).flatMap(([student, row]) =>
      row.map((score, at) =>
        create('courseGrade', student + names[at], {
          student: id(student),
          assignment: id(names[at]),
          score
        })
      )
    )
  );
  return { space, table: () => gridTable(gridOf(space.reader, space.get('art'))) };
}

test('averages leave blanks out and zeros in, and become percentages of what has an "Out of"', () => {
  const { space, table } = gradebook(
    { quiz: undefined, exam: undefined },
    { bo: [7], al: [0, 30], late: [], left: [10] }
  );
  expect(table()).toEqual([
    ['Student', 'quiz', 'exam', 'Average'],
    ['al', 0, 30, 15],
    ['bo', 7, '', 7],
    ['late', '', '', ''],
    ['Average', 3.5, 30, '']
  ]);
  space.apply(update('quiz', 'outOf', 10));
  expect(table().slice(0, 3)).toEqual([
    ['Student', 'quiz', 'exam (not in average)', 'Average (%)'],
    ['al', 0, 30, 0],
    ['bo', 7, '', 70]
  ]);
  space.apply(update('exam', 'outOf', 40));
  expect(table().map((row) => row.at(-1))).toEqual(['Average (%)', 60, 70, '', '']);
});

test.each([
  [{ quiz: 10, empty: undefined }, ['Student', 'quiz', 'empty', 'Average (%)'], 80],
  [{ quiz: undefined, empty: 10 }, ['Student', 'quiz', 'empty', 'Average'], 8]
])('an assignment without grades changes no average: %j', (outOf, headings, average) => {
  expect(
    gradebook(outOf, { al: [8] })
      .table()
      .slice(0, 2)
  ).toEqual([headings, ['al', 8, '', average]]);
});

test('absences count for nothing, and letters only among letters', () => {
  const { table } = gradebook(
    { quiz: 10, essay: undefined, talk: undefined },
    { al: [8, 'B+', 'A'], bo: ['absent', 'A-', 'B'], cy: ['excused', 'absent', 'F'] }
  );
  expect(table().slice(1)).toEqual([
    ['al', 8, 'B+', 'A', 80],
    ['bo', 'absent', 'A-', 'B', 'B+'],
    ['cy', 'excused', 'absent', 'F', 'F'],
    ['Average', 8, 'A-', 'C+', '']
  ]);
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
