import { addDays } from '$lib/model/calendar';
import type { Sample } from '../sample';
import { assignment, course, grade, student } from './kinds';

export const sample: Sample = (add, today) => {
  const scores = {
    'Amara Okafor': [18, 44, 9],
    'Ben Lindqvist': [15, 38, 7.5],
    'Chloé Martin': [20, 47],
    'Dev Patel': [12, 35, 8],
    'Elif Kaya': [undefined, undefined, 10]
  };
  const students = Object.keys(scores).map((name) => add(student, { name }));
  const biology = add(course, { name: 'Biology', students });
  add(course, { name: 'Chemistry', students: students.slice(0, 3) });
  Object.entries({ 'Cell quiz': 20, 'Pond report': 50, 'Leaf drawing': 10 }).forEach(
    ([name, outOf], column) => {
      const id = add(assignment, {
        course: biology,
        name,
        outOf,
        due: addDays(today, 7 * column - 16)
      });
      Object.values(scores).forEach(({ [column]: score }, row) => {
        if (score !== undefined) add(grade, { assignment: id, student: students[row], score });
      });
    }
  );
};
