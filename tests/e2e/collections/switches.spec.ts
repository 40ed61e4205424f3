import { readFile } from 'node:fs/promises';
import { expectAccessible } from '../accessible';
import { expect, test } from '../fixtures';
import { button, field, link, made, openWith, push, rows, title } from '../steps';
import { cardOf, goTo, toggle } from './steps';

test('a collection is on once its records arrive, and its pages load only then', async ({
  page
}) => {
  const scripts: Promise<string>[] = [];
  page.on(
    'response',
    (response) => response.url().endsWith('.js') && scripts.push(response.text())
  );
  const hasItsPage = async () => (await Promise.all(scripts)).join().includes('No toppings yet');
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
  await expect(page.getByRole('switch')).toHaveCount(14);
  await expect(page.getByRole('switch', { checked: true })).toHaveCount(3);
  await expectAccessible(page);
  await toggle(page, 'Pizza night').uncheck();
  await toggle(page, 'Music').uncheck();
  await expect(cardOf(page, 'Music').getByRole('link')).toHaveCount(0);

  await page.goto('/search?q=basil');
  await expect(page.getByText('Nothing found')).toBeVisible();
  await expect(page.getByRole('link', { name: /Pizza|Songs/ })).toHaveCount(0);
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
