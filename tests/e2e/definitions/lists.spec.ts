import { readFileSync } from 'node:fs';
import { expectAccessibleAnywhere } from '../accessible';
import { back, cutOff, goTo, reconnect, under } from '../collections/steps';
import { expect, test } from '../fixtures';
import { button, create, dialog, expectSync, field, fill, link, logIn, made } from '../steps';
import { openWith, rows, submit, title } from '../steps';
import { addField, choose, fieldNames, keyOf, madeField, saveDialog, valueOf } from './steps';

async function download(page, name: string | RegExp) {
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name }).click();
  const file = await downloading;
  const buffer = readFileSync(await file.path());
  return { name: file.suggestedFilename(), mimeType: 'text/plain', buffer };
}

test('a list from a starting point has the pages that pets have', async ({ page }) => {
  await page.goto('/collections');
  await link(page, 'New list').click();
  await field(page, 'Books').check();
  await expectAccessibleAnywhere(page);
  await button(page, 'Create list').click();
  await expect(page).toHaveURL('/lists/books');
  await expect(page.getByText('No books yet')).toBeVisible();

  for (const [Name, Author, Status, stars] of [
    ['The Salt Road', 'Ines Varga', 'Read', '5 stars'],
    ['Notes on Tides', 'Pavel Oru', 'Reading', '3 stars'],
    ['A Winter Key', 'Ines Varga', 'Read', '4 stars']
  ]) {
    await goTo(page, 'Books');
    await link(page, 'New book').click();
    await fill(page, { Name, Author, Status });
    await field(page, stars).check();
    await button(page, 'Create').click();
    await expect(title(page)).toHaveText(Name);
  }
  await goTo(page, 'Books');
  await expect(rows(page)).toHaveText(['A Winter Key', 'Notes on Tides', 'The Salt Road']);
  await expectAccessibleAnywhere(page);
  await choose(page, 'Sort by', 'Rating');
  await expect(rows(page)).toHaveText(['Notes on Tides', 'A Winter Key', 'The Salt Road']);
  await choose(page, 'Status', 'Read');
  await expect(rows(page)).toHaveText(['A Winter Key', 'The Salt Road']);
  expect((await download(page, 'Export as CSV')).buffer.toString()).toContain(
    'A Winter Key,Ines Varga,Read,4'
  );

  await page.goto('/search?q=oru');
  await link(page, 'Notes on Tides').click();
  await button(page, 'Delete').click();
  await expect(rows(page)).toHaveCount(2);
  await button(page, 'Undo').click();
  await expect(rows(page)).toHaveCount(3);
  await goTo(page, 'Home');
  await expect(link(page, '3 books')).toBeVisible();
});

test('a link shows from both sides, and a total adds up what it links', async ({ page }) => {
  const fee = madeField('Fee', 'number');
  await openWith(page, [fee], '/lists/new');
  await fill(page, { 'List name': 'Vets' });
  await button(page, 'Create list').click();
  await expect(title(page)).toHaveText('Vets');
  await create(page, 'lists/vets', { Name: 'Hill Clinic' });
  await page.goto('/fields/pets');
  await addField(page, 'Vet', 'Link to a record', () => choose(page, 'Links to', 'Vets'));
  await page.goto('/fields/lists/vets');
  await addField(page, 'Fees', 'Total over linked records', async () => {
    await choose(page, 'Work out', 'Sum');
    await choose(page, 'Of', 'Fee');
  });

  for (const [Name, Fee] of Object.entries({ Ash: '0.1', Bo: '0.2' })) {
    await goTo(page, 'Vets');
    await link(page, 'Hill Clinic').click();
    await link(page, 'Add pet').click();
    await fill(page, { Name, Fee });
    await submit(page);
  }
  await link(page, 'Hill Clinic').click();
  await expect(rows(under(page, 'Pets'))).toHaveText(['Ash', 'Bo']);
  await expect(valueOf(page, 'Fees')).toHaveText('0.3');
});

test('a renamed list keeps its old address, and a deleted one comes back whole', async ({
  page
}) => {
  const list = made('ownList', { name: 'Wines' });
  const row = made(`list_${list.id}`, { name: 'Barolo' });
  await openWith(page, [list, row], '/fields/lists/wines');
  await button(page, 'List settings').click();
  await fill(dialog(page), { 'List name': 'Cellar', 'One is called': 'bottle' });
  await saveDialog(page);
  await page.goto(`/lists/wines/${row.id}`);
  await expect(page).toHaveURL(`/lists/cellar/${row.id}`);
  await back(page);
  await expect(link(page, 'New bottle')).toBeVisible();

  await link(page, 'Fields').click();
  await button(page, 'List settings').click();
  await button(dialog(page), 'Delete').click();
  await expect(page).toHaveURL('/collections');
  await expect(page.getByRole('link', { name: 'Cellar' })).toHaveCount(0);
  await page.goto('/lists/cellar');
  await button(page, 'Restore').click();
  await expect(rows(page)).toHaveText(['Barolo']);

  await page.goto('/lists/unknown');
  await expect(page.getByText('This list is not here')).toBeVisible();
});

test('two devices that each make a list offline end with one, while a form is open', async ({
  newDevice
}) => {
  const [first, second] = [await newDevice(), await newDevice()];
  await logIn(second, await openWith(first, [], '/lists/new'));
  await second.goto('/lists/new');
  await expectSync(second, 'synced');
  for (const [page, Name] of [
    [first, 'Fern'],
    [second, 'Ivy']
  ] as const) {
    await cutOff(page);
    await field(page, 'Plants').check();
    await button(page, 'Create list').click();
    await link(page, 'New plant').click();
    await fill(page, { Name, Place: 'Balcony' });
    await submit(page);
  }
  await goTo(second, 'Plants');
  await link(second, 'New plant').click();
  await fill(second, { Name: 'Mint', Place: 'Garden', 'Water every': '2' });
  await reconnect(first);
  await reconnect(second);
  await submit(second);

  await goTo(first, 'Plants');
  await expect(rows(first)).toHaveText(['Fern', 'Ivy', 'Mint']);
  await link(first, 'Mint').click();
  await expect(valueOf(first, 'Place')).toHaveText('Garden');
  await expect(valueOf(first, 'Water every')).toHaveText('2 days');
  await second.goto('/fields/lists/plants');
  await expect(fieldNames(second)).toHaveCount(5);
  await expectSync(second, 'synced');
});

test('an export brings lists, fields and values into another account', async ({
  page,
  newDevice
}) => {
  const list = made('ownList', { name: 'Vets' });
  const kind = `list_${list.id}`;
  const [town, vet] = [madeField('Town', 'text', { kind }), madeField('Vet', 'link', { to: kind })];
  const hill = made(kind, { name: 'Hill Clinic', [keyOf(town)]: 'Exampleton' });
  const pet = made('pet', { name: 'Ash', [keyOf(vet)]: hill.id });
  await openWith(page, [list, town, vet, hill, pet], '/export');
  const file = await download(page, 'Export everything as JSON');

  const other = await newDevice();
  await openWith(other, [], '/import');
  await field(other, 'File').setInputFiles(file);
  await button(other, 'Import').click();
  await expect(other.getByRole('button', { name: /^Undo/ })).toBeVisible();
  await goTo(other, 'Pets');
  await link(other, 'Ash').click();
  await link(other, 'Hill Clinic').click();
  await expect(valueOf(other, 'Town')).toHaveText('Exampleton');
  await expectSync(other, 'synced');
});
