import { expect, test } from 'vitest';
import { group } from '../../support/group';
import { create, id, trash, update } from '../../support/operations';
import { Space } from '../model/space';

const claim = (fields) =>
  create('claim', 'claim', { subject: id('it'), text: 'So.', terms: true, ...fields });

test.each([
  [claim({ terms: undefined }), 'The terms must be accepted.'],
  [claim({ contact: 'me' }), 'Contact details are kept only if you let others contact you.'],
  [claim({ sharesContact: true }), 'Contact details are needed if others may contact you.']
])('a claim is refused: %#', (op, message) => {
  const space = new Space(create('subject', 'it', { name: 'It' }));
  expect(space.attempt([op])).toMatchObject({ code: 'invalid', message });
});

test('a subject with another member’s claim keeps its name, and stays', async () => {
  const { ada, bob, wireOf } = await group('editor');
  await wireOf(ada).send(create('subject', 'it', { name: 'It' }), claim({}));
  for (const op of [update('it', 'name', 'Ben', 'It'), trash('it')]) {
    expect((await wireOf(bob).send(op)).refusal.message).toContain('other members’ claims');
  }
});
