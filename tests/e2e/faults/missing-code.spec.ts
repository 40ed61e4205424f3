import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Page } from '@playwright/test';
import { inRoot } from '../../../scripts/run.js';
import { taggedTone } from '../../support/audio';
import { png } from '../../support/files';
import { asFile } from '../files/steps';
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

/** From now on the page cannot fetch the one built script that has this text in it. */
async function loseScriptWith(page: Page, text: string) {
  const built = inRoot('build/app/client/_app');
  const found = readdirSync(built, { recursive: true, encoding: 'utf8' }).filter(
    (name) => name.endsWith('.js') && readFileSync(join(built, name), 'utf8').includes(text)
  );
  expect(found).toHaveLength(1);
  await page.route(`**/${basename(found[0])}`, (route) => route.abort());
}

test('a page opens although a part of what surrounds it cannot be fetched', async ({ page }) => {
  await shareSpace(page, [], { ops: [made('pet', { name: 'Rex' })], address: '/pets' });
  await expect(field(page, 'Space')).toBeVisible();
  await loseScriptWith(page, '(view only)');
  await page.reload();
  await expect(page.getByText('Part of the app did not load')).toBeVisible();
  await expect(rows(page)).toHaveText(['Rex']);
});

for (const [part, text, message] of [
  ['adds files', 'It could not be read. ', 'Part of the app did not load'],
  ['scales pictures', 'convertToBlob', 'The part of the app that reads pictures did not load']
]) {
  test(`an import of a cover says so when it lacks the code that ${part}`, async ({ page }) => {
    await loseScriptWith(page, text);
    await openWith(page, [], '/import');
    const song = taggedTone('Hello', 1, { TALB: 'First', APIC: png(9, 9) });
    await field(page, 'File').setInputFiles(asFile('Hello.wav', song));
    await button(page, 'Import').click();
    await expect(page.getByRole('main').getByRole('alert')).toContainText(message);
  });
}
