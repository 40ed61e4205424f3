import { expect, test } from 'vitest';
import { cause } from '$lib/collections/causes/kinds';
import { parseValue, typedProblem } from '$lib/model/fields';
import { create, id } from '../../support/operations';
import { Space } from '../model/space';
import { listed } from '../transfer/library';

test('everyone joins a cause once', () => {
  const space = new Space(create('cause', 'pond', { name: 'Pond' }));
  for (const [name, author] of [
    ['one', 'bob'],
    ['two', 'bob'],
    ['three', 'cat']
  ]) {
    expect(
      space.attempt([create('support', name, { cause: id('pond') })], { author })
    ).toBeUndefined();
  }
  expect(space.visible('support')).toEqual(['one', 'three']);
});

test('headings that fit a playlist and a cause alike mean a cause only if the file says so', async () => {
  const table = 'Name,Description\nPond,Clear it\n';
  const [{ choices }] = (await listed('a.csv', table)).questions;
  expect(choices.map(({ value }) => value)).toContain('playlist');
  expect(choices.map(({ value }) => value)).not.toContain('cause');
  expect((await listed('causes.csv', table)).causes).toHaveLength(1);
});

test('a funding goal is money, in whole units as a rule', () => {
  expect(parseValue(cause.fields.goal, '$5,000', 'en')).toBe(5_000);
  expect(typedProblem(cause.fields.goal, '5.000', 'en')).toBe(
    'Funding goal could be 5 or 5000: type the one you mean.'
  );
});
