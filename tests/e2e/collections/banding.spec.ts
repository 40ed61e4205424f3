import { expectAccessible } from '../accessible';
import { expect, test } from '../fixtures';
import {
  button,
  dialog,
  edit,
  field,
  fill,
  link,
  made,
  openWith,
  rows,
  shareSpace,
  submit
} from '../steps';
import { cutOff, reconnect } from './steps';

test('two banders’ offline counts add up in one report, and each edits their own', async ({
  page: ada,
  newDevice
}) => {
  const bob = await newDevice();
  const ops = [made('species', { code: 'AMRO', name: 'American Robin' })];
  await shareSpace(ada, [[bob, 'editor']], { ops, address: '/reports' });
  for (const page of [ada, bob]) await cutOff(page);

  await field(ada, 'Code').click();
  await ada.keyboard.type('amro');
  await ada.keyboard.press('Tab');
  await ada.keyboard.type('3\n');
  await expect(ada.getByRole('caption')).toHaveText('3 birds of 1 species');
  await ada.keyboard.type('sosp\n');
  await expect(field(ada, 'Species name')).toBeFocused();
  await ada.keyboard.type('american robin\n');
  await expect(ada.locator('.problem')).toHaveText('That species has the code AMRO.');
  for (const page of [ada, bob]) {
    await fill(page, { Code: 'SOSP', 'Species name': 'Song Sparrow' });
    await button(page, 'Add entry').click();
    await expect(page.getByRole('row', { name: 'SOSP Song Sparrow 1' })).toBeVisible();
  }
  for (const page of [ada, bob]) await reconnect(page);

  await expect(rows(bob)).toHaveCount(1);
  await link(bob, 'Open today’s report').click();
  await expect(rows(bob)).toHaveCount(3);
  await bob.getByRole('button', { name: '×' }).click();
  await field(dialog(bob), 'Count').fill('4');
  await button(dialog(bob), 'Save').click();
  await expect(ada.getByRole('caption')).toHaveText('8 birds of 2 species');
  await edit(bob, { 'Account of the day': 'Clear & still.' });
  await expectAccessible(bob);

  await button(bob, 'As text').click();
  const body =
    'Clear & still.\n\nSOSP Song Sparrow: 5\nAMRO American Robin: 3\n\nTotal: 8 birds of 2 species\nBanders: Ada (4), Bob (4)';
  expect(await field(bob, 'Report').inputValue()).toContain(body);
  const mail = new URL(await bob.getByRole('link', { name: 'E-mail it' }).getAttribute('href'));
  expect(mail.searchParams.get('body')).toContain(body.replaceAll('\n', '\r\n'));
  await bob.keyboard.press('Escape');
  await bob.emulateMedia({ media: 'print' });
  await expect(bob.getByRole('heading', { level: 2 })).toHaveText(['Totals']);
  await expect(field(bob, 'Code')).toBeHidden();
});

test('a species’ page has its counts, by day', async ({ page }) => {
  const robin = made('species', { code: 'AMRO', name: 'Robin' });
  const days = ['2030-05-04', '2030-05-05'].map((date) => made('report', { date }));
  const entries = [0, 0, 1].map((day, n) =>
    made('bandingEntry', { report: days[day].id, species: robin.id, count: n + 2, bander: 'Ines' })
  );
  await openWith(page, [robin, ...days, ...entries], '/species/robin');
  await expect(page.locator('dl.patch')).toHaveText(/Banded\s+9\s*Days\s+2\s*Best day\s+5/);
  await expect(rows(page)).toHaveText(['5 May 2030', '4 May 2030']);
  await expect(page.getByText('5 birds · Ines (5)')).toBeVisible();
});

test('a new report for a date that has one says so, and keeps its account', async ({ page }) => {
  await openWith(page, [made('report', { date: '2030-05-04', account: 'Fog.' })], '/reports/new');
  await fill(page, { Date: '2030-05-04', 'Account of the day': 'Sun.' });
  await expect(page.locator('form').getByRole('status')).toContainText(
    'Another report already has this date.'
  );
  await submit(page);
  await expect(page.getByText('What you entered was added to it.')).toBeVisible();
  await expect(page.locator('.account')).toHaveText('Fog. Sun.');
});
