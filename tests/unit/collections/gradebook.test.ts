import { expect, test } from 'vitest';
import { gridOf, gridTable } from '$lib/collections/gradebook/grid';
import { grade } from '$lib/collections/gradebook/kinds';
import { parseValue, typedProblem } from '$lib/model/fields';
import { create, id, update } from '../../support/operations';
import { Space } from '../model/space';
import { Library } from '../transfer/library';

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

test('a table of grades may have letters and absences', async () => {
  const library = new Library();
  const course = library.create('course', { name: 'Art' });
  library.create('assignment', { course, name: 'Quiz' });
  await library.import(
    'grades.csv',
    'Assignment,Student,Grade\nQuiz,Al,b+\nQuiz,Bo,Absent\nQuiz,Cy,7\n'
  );
  const scores = library.all('courseGrade').map(({ fields }) => fields.score);
  expect(scores.sort()).toEqual([7, 'B+', 'absent']);
});

test('a grade is typed as a number, a letter or an absence', () => {
  const typed = ['8.125', ' b + ', 'A−', 'Absent'];
  expect(typed.map((text) => parseValue(grade.fields.score, text, 'en'))).toEqual([
    8.125,
    'B+',
    'A-',
    'absent'
  ]);
  expect(typedProblem(grade.fields.score, 'G', 'en')).toContain('a letter such as B+');
});
