import { schema as shipped } from '$lib/collections';
import { number, partOf, text, textSet } from '$lib/model/fields';
import { kind } from '$lib/model/kind';
import { Schema } from '$lib/model/schema';
import { market } from './market';
import { society } from './society';

// Shapes that the engine allows and no shipped kind has: a unique kind with further fields, and a
// key made of references, where one merge leads to another.
const student = kind({
  name: 'student',
  singular: 'student',
  plural: 'students',
  slugged: true,
  unique: ['name'],
  fields: { name: text('Name', { required: true }), room: text('Room'), clubs: textSet('Clubs') }
});

const grade = kind({
  name: 'grade',
  singular: 'grade',
  plural: 'grades',
  unique: ['student', 'subject'],
  fields: {
    student: partOf('Student', 'student'),
    subject: text('Subject', { required: true }),
    score: number('Score', { min: 0, max: 100 }),
    outOf: number('Out of', { min: 0, max: 100 })
  },
  check: ({ score, outOf }) =>
    score && outOf && score > outOf ? { field: 'score', message: 'Score is too high.' } : undefined
});

/** A record with nothing to it but its existence. */
export const witness = kind({
  name: 'witness',
  singular: 'witness',
  plural: 'witnesses',
  fields: {}
});

export const schema = new Schema([
  ...shipped.collections,
  society,
  market,
  { name: 'school', label: 'School', kinds: [student, grade, witness] }
]);
