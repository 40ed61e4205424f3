import { date, number, partOf, referenceSet, text } from '$lib/model/fields';
import { kind, type Collection, type RecordOf } from '$lib/model/kind';

export const student = kind({
  name: 'courseStudent',
  singular: 'student',
  plural: 'students',
  path: 'students',
  fields: { name: text('Name', { required: true }) },
  inverses: { courses: { label: 'Courses', kind: 'course', field: 'students' } },
  summary: ['courses']
});

export const course = kind({
  name: 'course',
  singular: 'course',
  plural: 'courses',
  path: 'courses',
  slugged: true,
  fields: {
    name: text('Name', { required: true }),
    students: referenceSet('Students', 'courseStudent')
  },
  summary: ['students']
});

export const assignment = kind({
  name: 'assignment',
  singular: 'assignment',
  plural: 'assignments',
  fields: {
    course: partOf('Course', 'course'),
    name: text('Name', { required: true }),
    outOf: number('Out of', {
      min: 1,
      max: 10_000,
      hint: 'With this, averages are percentages of the possible points.',
      aliases: ['points']
    }),
    due: date('Due')
  },
  summary: ['course', 'due']
});

/** The best first. */
export const LETTERS = [...'ABCDE'].flatMap((one) => [`${one}+`, one, `${one}-`]).concat('F');

/** A cell that was emptied keeps its record, so that another device's grade for it is reviewed. */
export const grade = kind({
  name: 'courseGrade',
  singular: 'grade',
  plural: 'grades',
  unique: ['assignment', 'student'],
  fields: {
    assignment: partOf('Assignment', 'assignment'),
    student: partOf('Student', 'courseStudent'),
    score: number('Grade', {
      min: 0,
      max: 10_000,
      words: {
        all: [...LETTERS, 'absent', 'excused'],
        summary: 'a letter such as B+, “absent” or “excused”'
      },
      aliases: ['mark']
    })
  }
});

export const collection: Collection = {
  name: 'gradebook',
  label: 'Gradebook',
  rank: 50,
  kinds: [student, course, assignment, grade]
};

export type Student = RecordOf<typeof student>;
export type Course = RecordOf<typeof course>;
export type Assignment = RecordOf<typeof assignment>;
export type Grade = RecordOf<typeof grade>;
