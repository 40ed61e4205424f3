import { expectAccessibleAnywhere } from './accessible';
import { open, stored } from './faults/steps';
import { expect, test } from './fixtures';
import {
  button,
  create,
  dialog,
  expectSync,
  link,
  made,
  openWith,
  playlistOf,
  rows
} from './steps';

const row = (page, name: string) => page.locator('[aria-posinset]', { hasText: name });

test('the trash restores a record as it was, or deletes it for good', async ({ page }) => {
  const [list, ...tracks] = playlistOf('Road trip', ['One', 'Two']);
  const [maddy, rex, tom] = [
    made('pet', { name: 'Maddy' }),
    made('pet', { name: 'Rex' }),
    made('owner', { name: 'Tom' })
  ];
  const dose = made('healthRecord', {
    pet: maddy.id,
    type: 'vaccination',
    name: 'Rabies',
    date: '2020-01-01'
  });
  const deleted = [list, dose, maddy, rex, tom].map(({ id }) => ({ op: 'delete', id }));
  await openWith(page, [list, ...tracks, maddy, rex, tom, dose, ...deleted], '/trash');
  await expect(rows(page)).toHaveCount(5);
  await expectAccessibleAnywhere(page);

  await button(row(page, 'Rabies'), 'Restore').click();
  await expect(page.getByText(/Restored “Maddy” and “Rabies/)).toBeVisible();
  await button(row(page, 'Road trip'), 'Restore').click();
  await expect(rows(page)).toHaveCount(2);

  await button(row(page, 'Rex'), 'Delete for good').click();
  await button(dialog(page), 'Cancel').click();
  await button(row(page, 'Rex'), 'Delete for good').click();
  await expect(dialog(page)).toContainText('Delete “Rex” for good?');
  await button(dialog(page), 'Delete for good').click();
  await expect(rows(page)).toHaveText(['Tom']);
  await button(page, 'Empty trash').click();
  await button(dialog(page), 'Delete for good').click();
  await expect(page.getByText('The trash is empty')).toBeVisible();
  await expectSync(page, 'synced');
  await expect.poll(() => stored(page)).not.toMatch(/"(Rex|Tom)\\*"/);
  expect(await stored(page)).toMatch(/"Maddy\\*"/);

  await page.goto('/playlists/road-trip');
  await expect(rows(page)).toHaveText(['One', 'Two']);
});

test('without an account, deleting for good erases the record from the device too', async ({
  page
}) => {
  await create(page, 'owners', { Name: 'Secret owner', 'New pet name': 'Maddy' });
  await button(page, 'Delete').click();
  await expect(button(page, 'Undo')).toBeVisible();
  await open(page, 'Trash');
  expect(await stored(page)).toContain('Secret owner');
  await button(page, 'Delete for good').click();
  await button(dialog(page), 'Delete for good').click();
  await expect.poll(() => stored(page)).not.toContain('Secret owner');
  await page.goto('/pets');
  await expect(link(page, 'Maddy')).toBeVisible();
});
