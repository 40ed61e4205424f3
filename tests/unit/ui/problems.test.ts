import { expect, test } from 'vitest';
import { freshAnswers } from '$lib/ui/form/answers';
import { controlsOf } from '$lib/ui/form/controls';
import { problemsIn } from '$lib/ui/form/problems';
import { termsOf } from '$lib/ui/list/search';
import { create } from '../../support/operations';
import { schema } from '../../support/school';
import { Space } from '../model/space';

test.each([
  ['B', { room: '“Ann” is already there with another room. Change it there.' }],
  ['A', {}],
  ['', {}]
])('a new form that would merge with room A, and has room "%s"', (room, problems) => {
  const { reader } = new Space(create('student', 'ann', { name: 'Ann', room: 'A' }));
  const { kind } = schema.get('student');
  const controls = controlsOf(schema, kind);
  const answers = freshAnswers(reader, controls, { fields: { name: 'ann', room } }, '');
  expect(problemsIn(reader, { kind, id: 'new', given: {}, controls, answers })).toEqual(problems);
});

test.each([
  ['985 112 003 456 789', ['985112003456789']],
  ['rex 985112 003456', ['rex', '985112003456']],
  ['123*456*789', ['123456789']],
  ['(202) 555 0142', ['2025550142']],
  ['blink 182 1999', ['blink', '182', '1999']]
])('a search for %s looks for %j', (query, terms) => expect(termsOf(query)).toEqual(terms));
