import { expect, test } from 'vitest';
import { group } from '../../support/group';
import { create, update } from '../../support/operations';

test('only its trainer changes a Pokémon, not even an admin', async () => {
  const { ada, bob, wireOf } = await group('contributor');
  await wireOf(bob).send(
    create('pokemon', 'lapras', { name: 'Lapras', nickname: 'Ferry', element: 'Water' })
  );
  const rename = update('lapras', 'nickname', 'Raft', 'Ferry');
  expect((await wireOf(ada).send(rename)).refusal.code).toBe('forbidden');
  expect((await wireOf(bob).send(rename)).status).toBe('accepted');
});
