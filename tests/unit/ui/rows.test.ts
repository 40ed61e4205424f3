import { expect, test } from 'vitest';
import { freshAnswers } from '$lib/ui/form/answers';
import { controlsOf } from '$lib/ui/form/controls';
import { operationsFor } from '$lib/ui/form/operations';
import { namesInRows } from '$lib/ui/record/display';
import { basket } from '../../support/market';
import { create, id, trash } from '../../support/operations';
import { Space } from '../model/space';

const line = (name: string, position: string) => [
  create('ware', name, { name }),
  create('basketLine', `${name}-l`, { basket: id('picnic'), ware: id(name), position })
];

/** The form of a basket with the lines a, b and c, open while other devices go on editing. */
function opened() {
  const space = new Space();
  space.attempt([
    create('basket', 'picnic', { name: 'Picnic' }),
    ...line('a', 'a0'),
    ...line('b', 'a1'),
    ...line('c', 'a2')
  ]);
  const { reader } = space;
  const controls = controlsOf(reader.schema, basket);
  const answers = freshAnswers(reader, controls, space.get('picnic'), '2030-01-01');
  const operations = () =>
    operationsFor(reader, { kind: basket, id: id('picnic'), controls, answers });
  const saved = () => {
    expect(space.attempt(operations())).toBeUndefined();
    return namesInRows(reader, basket.rows.lines, space.get('picnic')).join('');
  };
  return { space, rows: answers.lines.input.rows, operations, saved };
}

test('an inserted row leaves the others alone, and what happened to them elsewhere stands', () => {
  const { space, rows, operations, saved } = opened();
  rows.splice(1, 0, { key: 8, texts: { ware: 'x' } }, { key: 9, texts: { amount: ' ' } });
  space.attempt([trash('b-l'), ...line('d', 'a3')]);
  expect(operations().map(({ op }) => op)).toEqual(['create', 'create']);
  expect(saved()).toBe('axcd');
});

test('rows are reordered, and one that is emptied goes', () => {
  const { rows, saved } = opened();
  rows.reverse()[1].texts = {};
  expect(saved()).toBe('ca');
});

test('a row that was changed here and removed elsewhere comes back', () => {
  const { space, rows, saved } = opened();
  rows[1].texts.amount = '2';
  space.apply(trash('b-l'));
  expect(saved()).toBe('abc');
});
