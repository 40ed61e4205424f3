// Values that meet a change to their field, in the rules alone.
import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { Space } from '../model/space';
import { newChoice, newField, own, shown } from '../../support/definitions';
import { add, create, id, merge, newPet, remove, update } from '../../support/operations';

const onGenre = { kind: 'genre' };
const jazz = (name, fields = {}) => create('genre', name, { name: 'Jazz', ...fields });

test('a record whose name is taken keeps both values of two fields that have merged', () => {
  const space = new Space(
    ...[newField('one', 'text', onGenre), newField('two', 'text', onGenre), merge('two', 'one')],
    jazz('first'),
    jazz('second', { [own('one')]: 'A', [own('two')]: 'B' })
  );
  const { fields, reviews } = space.get('first');
  expect([fields[own('one')], ...reviews.map(({ value }) => value)].sort()).toEqual(['A', 'B']);
});

test.each([
  ['by hand', 'other', [merge('other', 'link')], {}],
  ['by a contributor’s use of its name', 'link', [], { author: 'another', role: 'contributor' }]
])(
  'a link lands though its field was merged %s with one that points elsewhere',
  (_, name, then, actor) => {
    const space = new Space(
      newField('link', 'link', { to: 'pet' }),
      create('owner', 'ann', { name: 'Ann' })
    );
    const waiting = [newPet('rex', { [own('link')]: id('ann') })];
    expect(space.attempt(waiting)?.code).toBe('invalid');
    expect(
      space.attempt([newField('other', 'link', { name, to: 'owner' })], actor)
    ).toBeUndefined();
    space.apply(...then, newPet('rex', { [own('other')]: id('ann') }));
    expect(shown(space.reader, id('rex'))).toEqual({ link: '!Ann' });
  }
);

test('after a restore a choice waits for its record, and a text that looks like an id does not', () => {
  const space = new Space(newField('it', 'choice'), newPet('rex'));
  const attempt = (value) =>
    space.attempt([update('rex', own('it'), value)], { provisional: true });
  expect(attempt(randomUUID())?.code).toBe('missing');
  expect(attempt('kennel-12')).toBeUndefined();
});

test('a resent untick does not take away a choice that was made after it', () => {
  const space = new Space(
    newField('it', 'choice', { types: ['choices', 'choice'] }),
    newChoice('red', 'it'),
    newPet('rex'),
    update('rex', own('it'), id('red'))
  );
  expect(space.resend(35, remove('rex', own('it'), id('red')))).toBeUndefined();
  expect(shown(space.reader, id('rex'))).toEqual({ it: 'red' });
});

test.each([
  ['records', 'twin', 'it', merge('twin', 'rex')],
  ['fields', 'rex', 'other', merge('other', 'it')]
])('nor does one that follows a resent merge of two %s', (_, pet, field, merging) => {
  const links = (name) => newField(name, 'links', { to: 'pet' });
  const space = new Space(
    links('it'),
    links('other'),
    newPet('rex'),
    newPet('twin'),
    newPet('tom')
  );
  space.apply(add(pet, own(field), id('tom')));
  expect(space.resend(55, merging)).toBeUndefined();
  expect(space.resend(56, remove('rex', own('it'), id('tom')))).toBeUndefined();
  expect(shown(space.reader, id('rex'))).toEqual({ it: 'tom' });
});

test.each([
  ['a record of the same name', jazz('second', { [own('it')]: 'One\nTwo' })],
  ['an edit of the text', update('first', own('it'), 'One\nTwo', 'One')]
])('%s does not turn a choice into a line of text', (_, op) => {
  const space = new Space(
    newField('it', 'longText', { ...onGenre, types: ['choice', 'longText'] }),
    newChoice('red', 'it'),
    jazz('first', { [own('it')]: id('red') }),
    op
  );
  const { fields, reviews = [] } = space.get('first');
  const kept = [fields[own('it')], ...reviews.map(({ value }) => value)];
  expect(kept.sort()).toEqual(['One\nTwo', id('red')]);
});
