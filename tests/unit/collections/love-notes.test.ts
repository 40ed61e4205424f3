import { expect, test } from 'vitest';
import { create } from '../../support/operations';
import { Space } from '../model/space';

test('a love note is short', () => {
  expect(
    new Space().attempt([create('loveNote', 'long', { text: 'x'.repeat(501) })])
  ).toMatchObject({ code: 'invalid', message: 'Note is too long: at most 500 characters.' });
});
