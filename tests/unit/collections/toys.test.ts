import { expect, test } from 'vitest';
import { add, create, id } from '../../support/operations';
import { Space } from '../model/space';

test('a toy’s categories come from the list', () => {
  expect(
    new Space(
      create('kid', 'kid', { name: 'Kit', stage: 'baby' }),
      create('toy', 'toy', { name: 'Ball', kid: id('kid'), stage: 'baby' })
    ).attempt([add('toy', 'categories', 'knives')])
  ).toMatchObject({
    code: 'invalid',
    message: expect.stringMatching(/^Categories must be one of: Art/)
  });
});
