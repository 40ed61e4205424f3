// Who gets to see the values of own fields, as the rules and the forms decide it.
import { expect, test } from 'vitest';
import { freshAnswers, type Input } from '$lib/ui/form/answers';
import { controlsOf } from '$lib/ui/form/controls';
import { operationsFor } from '$lib/ui/form/operations';
import { problemsIn } from '$lib/ui/form/problems';
import { newChoice, newField, own, shown } from '../../support/definitions';
import { create, id, merge, newPet, update } from '../../support/operations';
import { Space } from '../model/space';

const ticked = (isPublic: boolean) => (isPublic ? { public: true } : {});

const ways = {
  'made with one name': (first, second) => [
    newField('first', 'text', ticked(first)),
    newField('second', 'text', { name: 'First', ...ticked(second) })
  ],
  merged: (first, second) => [
    newField('first', 'text', ticked(first)),
    newField('second', 'text', ticked(second)),
    merge('second', 'first')
  ]
};

for (const [way, operations] of Object.entries(ways)) {
  test.each([
    [true, true, true, undefined],
    [true, false, undefined, true],
    [false, true, undefined, true],
    [false, false, undefined, undefined]
  ])(`two fields ${way} are public only if both were: %s and %s`, (first, second, both, offer) => {
    const { fields, reviews } = new Space(...operations(first, second)).get('first');
    expect(fields.public).toBe(both);
    expect(reviews?.find(({ field }) => field === 'public')?.value).toBe(offer);
  });
}

/** A record's form as it opens now, with some of its own fields filled in. */
function formOf(space: Space, name: string, inputs: Record<string, Partial<Input>> = {}) {
  const { reader } = space;
  const record = space.get(name);
  const { kind } = reader.schema.get(record.kind);
  const controls = controlsOf(reader.schema, kind);
  const answers = freshAnswers(reader, controls, record, '');
  for (const [field, input] of Object.entries(inputs))
    Object.assign(answers[own(field)].input, input);
  const submission = { kind, id: record.id, controls, answers };
  return {
    control: (field: string) => controls.find((one) => one.name === own(field)),
    problems: problemsIn(reader, submission),
    save: () => space.apply(...operationsFor(reader, submission))
  };
}

const on = { kind: 'rumour' };
const rumour = create('rumour', 'it', { name: 'It' });

test.each([
  ['choice', { text: 'Fresh' }],
  ['choices', { names: ['Fresh'] }]
])('a field of the type %s takes a new choice, except on an anonymous record', (type, input) => {
  const space = new Space(
    ...[newField('mood', type, on), newChoice('calm', 'mood'), rumour],
    ...[newField('status', type), newPet('rex')]
  );
  expect(formOf(space, 'rex', { status: input }).problems).toEqual({});
  expect(formOf(space, 'it', { mood: input }).problems).toEqual({
    [own('mood')]: 'mood must be one of its choices. A new one would show everyone your name.'
  });

  const known = formOf(space, 'it', { mood: { text: 'CALM' } });
  expect(known.problems).toEqual({});
  known.save();
  expect(shown(space.reader, id('it'))).toEqual({ mood: 'calm' });
  expect(space.records.filter(({ kind }) => kind === 'ownChoice')).toHaveLength(1);
});

test.each(['link', 'links'])('a %s offers a new record, except on an anonymous one', (type) => {
  const space = new Space(
    ...[newField('source', type, { ...on, to: 'owner' }), rumour],
    ...[newField('finder', type, { to: 'owner' }), newPet('rex')]
  );
  expect(formOf(space, 'rex').control('finder').textLabel).toBe('New owner for finder');
  expect(formOf(space, 'it').control('source').textLabel).toBe('');
});

test('a value is revealed when entered in a public field, and withdrawn by the first save after', () => {
  const space = new Space(newField('venue', 'text', on), rumour);
  const revealedAfter = (inputs = {}) =>
    formOf(space, 'it', inputs).save().get('it').fields.revealed;

  expect(revealedAfter({ venue: { text: 'Private' } })).toBeUndefined();
  space.apply(update('venue', 'public', true));
  expect(revealedAfter()).toBeUndefined();
  expect(revealedAfter({ venue: { text: 'Known' } })).toEqual([own('venue')]);
  expect(revealedAfter()).toEqual([own('venue')]);

  space.apply(update('venue', 'public', null, true));
  expect(revealedAfter()).toBeUndefined();
  expect(shown(space.reader, id('it'))).toEqual({ venue: 'Known' });
});
