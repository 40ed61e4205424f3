import { randomUUID } from 'node:crypto';
import type { Page } from '@playwright/test';
import { expect, test } from '../fixtures';
import { accountOf, button, call, field, made, openWith, rows, shareSpace } from '../steps';

test('a part of the app that cannot be fetched says so, and the rest goes on', async ({ page }) => {
  await openWith(page, [made('pet', { name: 'Rex' }), made('pet', { name: 'Nona' })], '/pets');
  await expect(rows(page)).toHaveText(['Nona', 'Rex']);
  // SvelteKit fetches its error page by itself, and would not catch that failure.
  await page.waitForFunction(() =>
    performance.getEntriesByType('resource').some(({ name }) => name.includes('/nodes/1.'))
  );
  await page.route('**/_app/**', (route) => route.abort());

  await button(page, 'Table').click();
  await expect(page.getByText('The table did not load')).toBeVisible();
  await button(page, 'Select').click();
  await expect(page.getByText('The actions for a selection did not load')).toBeVisible();
  await button(page, 'Cancel').click();
  await button(page, 'List').click();

  const { id } = await accountOf(page);
  await call(page, 'spaces.create', { space: randomUUID(), name: 'Home' }, id);
  await expect(page.locator('[data-sync-state]')).toContainText('Part of the app did not load');
  await expect(rows(page)).toHaveText(['Nona', 'Rex']);
});

/** The address of the script that the page has loaded with that text in it. */
async function scriptWith(page: Page, text: string) {
  const loaded = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name)
  );
  for (const address of loaded.filter((one) => one.endsWith('.js'))) {
    if ((await (await page.request.get(address)).text()).includes(text)) return address;
  }
  throw new Error(`No script has “${text}”.`);
}

test('a page opens although a part of what surrounds it cannot be fetched', async ({ page }) => {
  await shareSpace(page, [], { ops: [made('pet', { name: 'Rex' })], address: '/pets' });
  await expect(field(page, 'Space')).toBeVisible();
  const switcher = await scriptWith(page, '(view only)');
  await page.route(switcher, (route) => route.abort());
  await page.reload();
  await expect(page.getByText('Part of the app did not load')).toBeVisible();
  await expect(rows(page)).toHaveText(['Rex']);
});
