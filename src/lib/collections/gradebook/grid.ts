import { compareText } from '$lib/model/order';
import type { Reader } from '$lib/model/reader';
import { sortKey } from '$lib/model/text';
import { averageOf, hasPoints, rounded, type Average } from './averages';
import { assignment, grade, type Assignment, type Course, type Grade, type Student } from './kinds';

export interface Grid {
  readonly columns: readonly {
    assignment: Assignment;
    average: Average;
    /** It has points but no "Out of", so percentages cannot include it. */
    isLeftOut: boolean;
  }[];
  readonly rows: readonly { student: Student; grades: (Grade | undefined)[]; average: Average }[];
  /** Some assignment with points says what it is out of, so students' averages are percentages. */
  readonly inPercent: boolean;
}

/** Students by name, and assignments in the order in which they were added. */
export function gridOf(reader: Reader, course: Course): Grid {
  const assignments = reader
    .referring(assignment, 'course', course.id)
    .sort((a, b) => a.created - b.created || compareText(a.id, b.id));
  const students = (reader.linked(course, 'students') as Student[]).sort(
    (a, b) => compareText(sortKey(a.fields.name), sortKey(b.fields.name)) || compareText(a.id, b.id)
  );
  const marked = assignments.map((one) => {
    const given = reader.referring(grade, 'assignment', one.id);
    const byStudent = new Map(given.map((cell) => [cell.fields.student, cell]));
    const grades = students.map(({ id }) => byStudent.get(id));
    return { assignment: one, grades, outOf: one.fields.outOf, isScored: grades.some(hasPoints) };
  });
  const inPercent = marked.some(({ outOf, isScored }) => outOf && isScored);

  const rows = students.map((student, row) => {
    const cells = marked.map(
      ({ grades, outOf = 0 }) => [grades[row], inPercent ? outOf / 100 : 1] as const
    );
    return { student, grades: cells.map(([cell]) => cell), average: averageOf(cells) };
  });
  const columns = marked.map(({ assignment, grades, outOf, isScored }) => ({
    assignment,
    average: averageOf(grades.map((cell) => [cell, 1])),
    isLeftOut: inPercent && isScored && !outOf
  }));
  return { columns, rows, inPercent };
}

/** The grid as a spreadsheet's rows, with its averages. */
export function gridTable({ columns, rows, inPercent }: Grid): (string | number)[][] {
  const cell = (average: Average): string | number =>
    typeof average === 'number' ? rounded(average) : (average ?? '');
  return [
    [
      'Student',
      ...columns.map(
        (one) => one.assignment.fields.name + (one.isLeftOut ? ' (not in average)' : '')
      ),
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
