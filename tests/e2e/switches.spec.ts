import { readdirSync } from 'node:fs';
import { inRoot } from '../../scripts/run.js';
import { expectAccessible } from './accessible';
import { cardOf, toggle } from './collections/steps';
import { namesOnServer } from './faults/steps';
import { expect, test } from './fixtures';
import { button, made, openWith, rows } from './steps';

const folders = readdirSync(inRoot('src/lib/collections'), { withFileTypes: true }).filter((one) =>
  one.isDirectory()
);

test('every collection has a switch, which hides it and keeps its records', async ({ page }) => {
  await openWith(page, [made('song', { name: 'Hello' })], '/collections');
  await expect(page.getByRole('switch')).toHaveCount(folders.length);
  await expect(page.getByRole('switch', { checked: true })).toHaveCount(2);
  await expectAccessible(page);
  await toggle(page, 'Music').uncheck();
  await expect(cardOf(page, 'Music').getByRole('link')).toHaveCount(0);
  await expect.poll(() => namesOnServer(page, 'preference')).toEqual(['music']);

  await page.goto('/search?q=hello');
  await expect(page.getByText('Nothing found')).toBeVisible();
  await expect(page.getByRole('link', { name: /Songs/ })).toHaveCount(0);

  await page.goto('/songs');
  await button(page, 'Turn on Music').click();
  await expect(rows(page)).toHaveText(['Hello']);
});
