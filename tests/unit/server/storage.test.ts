import { expect, test } from 'vitest';
import { newPet, purge, trash, update } from '../../support/operations';
import { mutation } from '../../support/wire';
import { setting, statuses } from './setting';

async function fullAccount() {
  const all = await setting({ accountBytes: 10_000 });
  await all.wire.send(newPet('big', { notes: 'x'.repeat(10_000) }), newPet('small'));
  return all;
}

test('a full account’s edits are held with the reason, and land once a purge makes room', async () => {
  const { wire } = await fullAccount();
  const rex = mutation(newPet('rex'));
  const [verdict] = (await wire.push([rex])).verdicts;
  expect(verdict).toMatchObject({ status: 'held', refusal: { code: 'full' } });
  expect(verdict.refusal.message).toContain('Delete something for good');

  expect((await wire.send(trash('big'))).status).toBe('accepted');
  expect(statuses(await wire.push([rex]))).toEqual(['held']);
  expect((await wire.send(purge('big'))).status).toBe('accepted');
  expect(statuses(await wire.push([rex]))).toEqual(['accepted']);
});

test('a full account can still read, and other accounts are not affected', async () => {
  const { bob, wire, wireOf } = await fullAccount();
  expect(await wire.download()).toHaveLength(2);
  expect((await wireOf(bob).send(newPet('rex'))).status).toBe('accepted');
});

test('a full account cannot store more by way of deletes or receipts', async () => {
  const { wire } = await fullAccount();
  const { head } = await wire.push([mutation(trash('small'))]);
  const reply = await wire.push([
    mutation(trash('small')),
    mutation(trash('big'), update('small', 'notes', 'more')),
    { ...mutation(purge('never')), resent: true },
    mutation()
  ]);
  expect(statuses(reply)).toEqual(['held', 'held', 'held', 'held']);
  expect(reply.head).toEqual(head);
});
