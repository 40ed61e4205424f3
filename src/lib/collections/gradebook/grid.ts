import { compareText } from '$lib/model/order';
import type { Reader } from '$lib/model/reader';
import { sortKey } from '$lib/model/text';
import { assignment, grade, type Assignment, type Course, type Grade, type Student } from './kinds';

export interface Grid {
  readonly columns: readonly { assignment: Assignment; average?: number }[];
  readonly rows: readonly { student: Student; grades: (Grade | undefined)[]; average?: number }[];
  /** Every assignment says what it is out of, so students' averages are percentages. */
  readonly inPercent: boolean;
}

/** Points over what they are out of. Blanks count on neither side, but a zero does. */
function ratio(cells: readonly [Grade | undefined, number][]): number | undefined {
  let [points, possible] = [0, 0];
  for (const [cell, outOf] of cells) {
    if (cell?.fields.score === undefined) continue;
    points += cell.fields.score;
    possible += outOf;
  }
  return possible ? points / possible : undefined;
}

/** Students by name, and assignments in the order in which they were added. */
export function gridOf(reader: Reader, course: Course): Grid {
  const assignments = reader
    .referring(assignment, 'course', course.id)
    .sort((a, b) => a.created - b.created || compareText(a.id, b.id));
  const inPercent = assignments.length > 0 && assignments.every(({ fields }) => fields.outOf);
  const weights = assignments.map(({ fields }) => (inPercent ? (fields.outOf ?? 0) / 100 : 1));
  const byStudent = assignments.map(
    ({ id }) =>
      new Map(reader.referring(grade, 'assignment', id).map((one) => [one.fields.student, one]))
  );

  const rows = (reader.linked(course, 'students') as Student[])
    .sort(
      (a, b) =>
        compareText(sortKey(a.fields.name), sortKey(b.fields.name)) || compareText(a.id, b.id)
    )
    .map((student) => {
      const grades = byStudent.map((column) => column.get(student.id));
      return { student, grades, average: ratio(grades.map((one, at) => [one, weights[at] ?? 1])) };
    });
  const columns = assignments.map((one, at) => ({
    assignment: one,
    average: ratio(rows.map(({ grades }) => [grades[at], 1]))
  }));
  return { columns, rows, inPercent };
}

export const rounded = (average: number): number => Math.round(average * 100) / 100;

/** The grid as a spreadsheet's rows, with its averages. */
export function gridTable({ columns, rows, inPercent }: Grid): (string | number)[][] {
  const cell = (average?: number): string | number =>
    average === undefined ? '' : rounded(average);
  return [
    [
      'Student',
      ...columns.map((one) => one.assignment.fields.name),
      inPercent ? 'Average (%)' : 'Average'
    ],
    ...rows.map(({ student, grades, average }) => [
      student.fields.name,
      ...grades.map((one) => one?.fields.score ?? ''),
      cell(average)
    ]),
    ['Average', ...columns.map(({ average }) => cell(average)), '']
  ];
}
