// The release before own fields and lists, still installed, in a space that has them.
import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { toggle } from '../e2e/collections/steps';
import { announce, changed, namesOnServer, onServer, open } from '../e2e/faults/steps';
import {
  button,
  create,
  dialog,
  edit,
  expectSync,
  field,
  link,
  made,
  push,
  rows,
  title
} from '../e2e/steps';
import { buildOf, test, update } from './fixtures';
import { addOwnFields, expectOwnValues, fields, keyOf, openPet, pets, REX, STRAY } from './rescue';

async function goOffline(page: Page) {
  await page.context().setOffline(true);
  await expectSync(page, 'offline');
}

async function goOnline(page: Page, state = 'synced') {
  await page.context().setOffline(false);
  await announce(page, 'online');
  await expectSync(page, state);
}

async function send(page: Page, how: 'Copy' | 'Move') {
  await button(page, 'Copy or move').click();
  await button(dialog(page), how).click();
}

test('it syncs a space that has lists, shows its pages, and has the lists once it updates', async ({
  devices: { old, fresh }
}) => {
  await fresh.goto('/collections');
  await toggle(fresh, 'Music').uncheck();
  await expect.poll(() => namesOnServer(fresh, 'preference')).toEqual(['music']);
  await push(fresh, [
    made('savedView', { name: 'All in a table', kind: 'pet', query: 'layout=table' })
  ]);
  await addOwnFields({ old, fresh });

  await old.goto('/');
  await expect(link(old, 'Sophie')).toBeVisible();
  await old.goto('/pets');
  await expect(rows(old)).toHaveText(['Rex', 'Stray', 'Tom']);
  await old.goto('/search?q=rex');
  await expect(link(old, 'Rex')).toBeVisible();
  await old.goto('/trash');
  await expect(old.getByText('The trash is empty')).toBeVisible();
  await old.goto('/sync');
  await expect(title(old)).toHaveText('Sync');
  await old.goto('/export');
  await expect(button(old, 'Export everything as JSON')).toBeVisible();
  await expectSync(old, 'synced');
  await openPet(old, 'Rex');
  await expectOwnValues(old, {});
  const songs = old.getByRole('navigation').getByRole('link', { name: 'Songs' });
  await expect(songs).toBeVisible();

  // Offline, so that all it shows from here on was pulled by the old app.
  await goOffline(old);
  await update(old);
  expect(await buildOf(old)).toBe(await buildOf(fresh));
  await expectOwnValues(old, REX);
  await expect(songs).toHaveCount(0);
  await link(old, 'Dr Okafor').click();
  await expectOwnValues(old, { Town: 'Leeds' });
  await expect(link(old, 'Rex')).toBeVisible();
  await old.goto('/lists/vets');
  await expect(rows(old)).toHaveText(['Dr Lund', 'Dr Okafor']);
  await old.goto('/pets');
  await button(old, 'All in a table').click();
  await expect(old.getByRole('gridcell', { name: 'Rex', exact: true })).toBeVisible();
  await goOnline(old);
});

test('its edits, online and offline, leave own values as they are', async ({
  devices: { old, fresh }
}) => {
  await addOwnFields({ old, fresh });
  await openPet(fresh, 'Rex');
  await openPet(old, 'Rex');
  await edit(old, { Name: 'Rex II' });
  await expect(title(fresh)).toHaveText('Rex II');
  await expectOwnValues(fresh, REX);

  await goOffline(old);
  await edit(old, { Name: 'Rex III' });
  await create(old, 'pets', { Name: 'Pip' });
  await edit(fresh, { Kennel: 'K8' });
  await expectSync(fresh, 'synced');
  await goOnline(old);
  await expect(title(fresh)).toHaveText('Rex III');
  await expectOwnValues(fresh, { ...REX, Kennel: 'K8' });
  expect(await namesOnServer(fresh, 'pet')).toEqual(['Pip', 'Rex III', 'Stray', 'Tom']);
});

test('a pet that it deletes, restores and merges keeps its own values', async ({
  devices: { old, fresh }
}) => {
  await addOwnFields({ old, fresh });
  await open(fresh, 'Pets');
  for (const name of ['Stray', 'Tom']) {
    await openPet(old, name);
    await button(old, 'Delete').click();
    await expect(title(old)).toHaveText('Pets');
  }
  await expect(rows(fresh)).toHaveText(['Rex']);
  await open(old, 'Trash');
  await button(old.locator('[aria-posinset]', { hasText: 'Stray' }), 'Restore').click();
  await expect(rows(old)).toHaveText(['Tom']);
  await button(old, 'Empty trash').click();
  await button(dialog(old), 'Delete for good').click();
  await expect(old.getByText('The trash is empty')).toBeVisible();
  await openPet(fresh, 'Stray');
  await expectOwnValues(fresh, STRAY);

  await openPet(old, 'Stray');
  await button(old, 'Merge').click();
  await dialog(old).getByRole('option', { name: 'Rex' }).click();
  await button(old, 'Merge them').click();
  await expect(title(fresh)).toHaveText('Rex');
  await expectOwnValues(fresh, { ...REX, Fee: '40', Needs: 'Diet Quiet' });
  // The kennel that gave way is kept for review, which both apps show.
  for (const page of [old, fresh]) {
    await page.goto('/sync');
    await expect(page.getByText('K9', { exact: true })).toBeVisible();
  }
  // Emptying the trash did not reach what the old app could not see in it.
  await open(fresh, 'Trash');
  await expect(rows(fresh)).toHaveText(['Dr Retired']);
});

test('it refuses to copy or move a pet that has own values, and moves one that has none', async ({
  devices: { old, fresh, shared }
}) => {
  await addOwnFields({ old, fresh });
  await openPet(old, 'Rex');
  for (const how of ['Copy', 'Move'] as const) {
    await send(old, how);
    await expect(dialog(old).getByRole('alert')).toHaveText(
      'This version does not know that pet field.'
    );
    await button(dialog(old), 'Cancel').click();
  }
  await openPet(old, 'Tom');
  await send(old, 'Move');
  await expect.poll(() => namesOnServer(fresh, 'pet')).toEqual(['Rex', 'Stray']);
  await openPet(fresh, 'Rex');
  await expectOwnValues(fresh, REX);
  await fresh.goto(`/spaces/${shared}/open?next=/pets`);
  await expect(rows(fresh)).toHaveText(['Tom']);
});

test('a pet that gets an own value while it is moving that pet stays where it was too', async ({
  devices: { old, fresh }
}) => {
  await addOwnFields({ old, fresh });
  await openPet(old, 'Tom');
  await goOffline(old);
  await send(old, 'Move');
  await expect(title(old)).toHaveText('Pets');
  const kennel = keyOf(fields.kennel);
  await push(fresh, [changed(pets.tom, kennel, 'K2')]);

  await old.context().setOffline(false);
  await old.goto('/sync');
  await expect(old.getByText('This pet changed after it was copied')).toBeVisible();
  await expect(button(old, 'Discard')).toBeVisible();
  expect(await onServer(fresh, 'pet')).toContainEqual({ name: 'Tom', [kennel]: 'K2' });
});

test('its export holds the fields, lists and values, and today’s app imports them', async ({
  devices: { old, fresh },
  page: other
}) => {
  await addOwnFields({ old, fresh });
  await old.goto('/export');
  const downloading = old.waitForEvent('download');
  await button(old, 'Export everything as JSON').click();
  const buffer = readFileSync(await (await downloading).path());

  await other.goto('/import');
  await field(other, 'File').setInputFiles({ name: 'old.json', mimeType: 'text/json', buffer });
  await button(other, 'Import').click();
  await expect(other.getByRole('button', { name: /^Undo/ })).toBeVisible();
  await openPet(other, 'Stray');
  await expectOwnValues(other, STRAY);
  await openPet(other, 'Rex');
  await expectOwnValues(other, REX);
  await link(other, 'Dr Okafor').click();
  await expectOwnValues(other, { Town: 'Leeds' });
});
