// A tab of the first release and one of today's, on the same IndexedDB.
import { expect } from '@playwright/test';
import { open, stored } from '../e2e/faults/steps';
import { largeLibrary, untilCached } from '../e2e/large-library';
import { button, dialog, expectSync, push, rows, title } from '../e2e/steps';
import { buildOf, test, update } from './fixtures';

test('an old tab reads past the cache, outdates it with an edit, and erases it with a purge', async ({
  devices: { old, fresh }
}) => {
  await push(fresh, largeLibrary());
  const today = await old.context().newPage();
  await today.goto('/pets');
  await update(today);
  expect(await buildOf(today)).toBe(await buildOf(fresh));
  await open(today, 'Songs');
  await expect(today.getByText('4,100 songs')).toBeVisible();
  await untilCached(today);
  await today.goto('/healthz');

  await open(old, 'Songs');
  await expect(old.getByText('4,100 songs')).toBeVisible();
  await open(old, 'Pets');
  await old.getByRole('link', { name: 'Stray' }).click();
  await button(old, 'Delete').click();
  await expect(title(old)).toHaveText('Pets');
  await open(old, 'Trash');
  await button(old, 'Empty trash').click();
  await button(dialog(old), 'Delete for good').click();
  await expect.poll(async () => (await stored(old)).includes('Stray')).toBe(false);
  await expectSync(old, 'synced');
  expect(await buildOf(old)).not.toBe(await buildOf(fresh));

  await today.goto('/pets');
  await expect(rows(today)).toHaveText(['Rex', 'Tom']);
});
