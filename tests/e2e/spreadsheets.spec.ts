import type { Page } from '@playwright/test';
import { expectAccessible, expectAccessibleAnywhere } from './accessible';
import { goTo } from './collections/steps';
import { choose, valueOf } from './definitions/steps';
import { expect, test } from './fixtures';
import { button, expectSync, field, link, openWith, rows, title } from './steps';

const give = (page: Page, files: Record<string, string>) =>
  field(page, 'File').setInputFiles(
    Object.entries(files).map(([name, text]) => ({ name, mimeType: '', buffer: Buffer.from(text) }))
  );

const preview = (page: Page) => page.getByRole('region', { name: /^Preview/ });

async function importIt(page: Page) {
  await expect(preview(page)).toHaveAttribute('aria-busy', 'false');
  await button(page, 'Import').click();
  await expect(title(page)).toHaveText('Import');
  await expect(button(page, 'Undo')).toBeVisible();
}

test('a table of no known kind becomes a list, with the types and columns that are chosen', async ({
  page
}) => {
  await page.goto('/import');
  await give(page, {
    'read-2024.csv':
      'Title,Year,Stars,Shelf,Secret\nThe Salt Road,1999,4,Sea,x\nSmall Engines,2004,5,Sea,y\nTides,soon,3,Sea,z'
  });
  await expect(preview(page)).toContainText('3 new items');
  await expect(preview(page)).toContainText('Kept as typed, though the type is Number');
  await expect(field(page, 'Shelf')).toHaveValue('new:choice');
  await expectAccessibleAnywhere(page);

  await choose(page, 'Stars', 'New field: Rating');
  await page.getByRole('switch', { name: 'Keep Secret' }).uncheck();
  await expect(preview(page)).toContainText('A column left out, as you chose: “Secret”.');
  await field(page, 'List name').fill('Books');
  await field(page, 'List name').blur();
  await expect(preview(page)).toContainText('3 new books in the new list “Books”');
  await importIt(page);
  await link(page, 'See books').click();
  await link(page, 'Tides').click();
  await expect(valueOf(page, 'Stars')).toHaveText('★★★☆☆');
  await expect(valueOf(page, 'Year')).toHaveText(/soon\s*Not a number/);
  await expect(valueOf(page, 'Secret')).toHaveCount(0);
});

test('a corrected file updates by key, and Undo restores the old values', async ({ page }) => {
  const table = (...lines: string[]) => ['Tag,Name,Species,Status,Fee', ...lines].join('\n');
  await openWith(page, [], '/import');
  await give(page, { 'week-1.csv': table('T1,,Cat,In care,$60', 'T2,Bo,Dog,In care,$90') });
  await importIt(page);

  await give(page, {
    'week-2.csv': table('T1,Ash,Cat,Adopted,', 'T2,Bo,Dog,In care,$90', 'T3,,Rabbit,In care,$20')
  });
  await choose(page, 'Match by', 'Tag');
  await expect(preview(page)).toContainText('1 new pet 1 changed, 1 unchanged');
  await page.getByRole('checkbox', { name: /^Archive the pet that has left/ }).check();
  await expect(preview(page).locator('ins')).toHaveText(['Ash', 'Adopted', 'Rehomed']);
  await expect(preview(page).locator('del')).toHaveText(['T1', 'In care']);
  await expectAccessibleAnywhere(page);
  await importIt(page);
  await goTo(page, 'Pets');
  await expect(rows(page)).toHaveText(['Ash', 'Bo', 'T3']);
  await link(page, 'Ash').click();
  await expect(valueOf(page, 'Fee')).toContainText('$60.00');

  await goTo(page, 'Import');
  await button(page, 'Undo').click();
  await expect(page.getByText('The import has been taken back.')).toBeVisible();
  await expectSync(page, 'synced');
  await goTo(page, 'Pets');
  await expect(rows(page)).toHaveText(['Bo', 'T1']);
  await link(page, 'T1').click();
  await expect(valueOf(page, 'Status')).toHaveText('In care');
});

test('two files that share a key come in linked', async ({ page }) => {
  await page.goto('/import');
  await give(page, {
    'animals.csv': 'ClientNo,Pet name,Weight (kg)\nK2,Rex,9',
    'clients.csv': 'ClientNo,Client name,Town\nK1,Lee Oak,York\nK2,Lee Oak,Leeds'
  });
  await expect(preview(page)).toContainText('2 new owners');
  await importIt(page);
  await link(page, 'See pets').click();
  await link(page, 'Rex').click();
  await link(page, 'Lee Oak').click();
  await expect(valueOf(page, 'Address')).toHaveText('Leeds');
});

test('with 40 columns on a phone, the detail is folded away and the button in reach', async ({
  page
}) => {
  await page.setViewportSize({ width: 360, height: 720 });
  await page.goto('/import');
  const headings = Array.from({ length: 38 }, (_, n) => `A rather long heading, number ${n}`);
  await give(page, {
    'survey.csv': `Name;Species;${headings.join(';')}\nRex;Dog;${headings.map((_, n) => n).join(';')}`
  });
  await expect(preview(page)).toContainText('40 of 40 in use, 38 new fields');
  await expect(page.getByRole('switch')).toHaveCount(0);
  await expect(button(page, 'Import')).toBeInViewport();
  await page.getByText('Columns', { exact: true }).click();
  await expect(page.getByRole('switch', { checked: true })).toHaveCount(40);
  await expectAccessible(page);
  await importIt(page);
});

test('the preview of an update opens on the kind that changes', async ({ page }) => {
  const table = (phone: string) => `Name,Phone,Pets\nLee Oak,${phone},Rex; Bo`;
  await page.goto('/import');
  await give(page, { 'owners.csv': table('0111') });
  await importIt(page);
  await give(page, { 'owners.csv': table('0222') });
  await choose(page, 'Match by', 'Name');
  await expect(preview(page).locator('ins', { hasText: '0222' })).toBeVisible();
});
