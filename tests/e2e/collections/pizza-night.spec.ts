import { readFile } from 'node:fs/promises';
import type { Response } from '@playwright/test';
import { expectAccessible } from '../accessible';
import { expect, test } from '../fixtures';
import { button, field, link, made, openWith, push, rows, submit, title } from '../steps';
import { addNew, goTo, onServer, reconnect, startOffline, toggle } from './steps';

test('pizza night suggests toppings, and then others', async ({ page }) => {
  await startOffline(page, 'Pizza night');
  await expect(page.getByText('No toppings yet')).toBeVisible();
  for (const name of ['Basil', 'Olives']) {
    await field(page, 'Add topping').fill(name);
    await page.keyboard.press('Enter');
    await expect(link(page, name)).toBeVisible();
  }
  const suggestion = page.locator('.patch h2');
  await expect(suggestion).toHaveText('Basil');
  await button(page, 'Another').click();
  await expect(suggestion).toHaveText('Olives');
  await expectAccessible(page);

  await goTo(page, 'Toppings');
  await addNew(page, 'topping');
  await field(page, 'Name').fill(' BASIL');
  await submit(page);
  await reconnect(page);
  expect(await onServer(page, 'topping')).toHaveLength(2);
});

test('a collection is on once its records arrive, and its pages load only then', async ({
  page
}) => {
  const scripts: Response[] = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response));
  const hasItsPage = async () =>
    (await Promise.all(scripts.map((one) => one.text()))).join().includes('No toppings yet');
  await openWith(page, [made('pet', { name: 'Rex' })]);
  await goTo(page, 'Pets');
  await expect(rows(page)).toHaveText(['Rex']);
  expect(await hasItsPage()).toBe(false);

  await push(page, [made('topping', { name: 'Basil' })]);
  await goTo(page, 'Pizza night');
  await expect(link(page, 'Basil')).toBeVisible();
  expect(await hasItsPage()).toBe(true);
});

test('a link offers to turn a collection on, and turning it off hides it and keeps it', async ({
  page,
  newDevice
}) => {
  await page.goto('/toppings/new');
  await button(page, 'Turn on Pizza night').click();
  await field(page, 'Name').fill('Basil');
  await button(page, 'Create').click();
  await expect(title(page)).toHaveText('Basil');

  await goTo(page, 'Collections');
  await expect(page.getByRole('switch', { checked: true })).toHaveCount(3);
  await expectAccessible(page);
  await toggle(page, 'Pizza night').uncheck();

  await page.goto('/search?q=basil');
  await expect(page.getByText('Nothing found')).toBeVisible();
  await expect(page.getByRole('link', { name: /Pizza/ })).toHaveCount(0);
  await goTo(page, 'Export');
  const download = page.waitForEvent('download');
  await button(page, 'Export everything as JSON').click();
  const buffer = await readFile(await (await download).path());

  const other = await newDevice();
  await other.goto('/import');
  await field(other, 'File').setInputFiles({
    name: 'all.json',
    mimeType: 'application/json',
    buffer
  });
  await button(other, 'Import').click();
  await link(other, 'See toppings').click();
  await expect(rows(other)).toHaveText(['Basil']);
});
