import { readFileSync } from 'node:fs';
import { expectAccessibleAnywhere } from '../accessible';
import { choose, keyOf } from '../definitions/steps';
import { expect, test } from '../fixtures';
import { button, dialog, fill, followLink, made, openWith, push, rows } from '../steps';
import { shareSpace } from '../steps';
import { column, garden, grid, PLANTS } from './steps';

const part = (page, name: string) => page.getByRole('group', { name, exact: true });

test('conditions, sorts and groups are in the address, and a saved view reaches the space', async ({
  newDevice
}) => {
  const [page, viewer] = [await newDevice(), await newDevice()];
  await shareSpace(page, [[viewer, 'viewer']], { ops: garden().ops, address: '/lists/plants' });
  await button(page, 'View options').click();
  await button(page, 'Add condition').click();
  await choose(part(page, 'Condition 1'), 'Field', 'Height');
  await fill(part(page, 'Condition 1'), { Value: '40' });
  await expect(rows(page)).toHaveText(['Chard', 'Dill']);

  await button(page, 'Add condition').click();
  await choose(part(page, 'Condition 2'), 'Field', 'Bed');
  await choose(part(page, 'Condition 2'), 'Value', 'South');
  await expect(rows(page)).toHaveText(['Dill']);
  await choose(page, 'Match', 'Match any condition');
  await choose(part(page, 'Sort 1'), 'Field', 'Bed');
  await button(page, 'Add sort').click();
  await choose(part(page, 'Sort 2'), 'Field', 'Sown');
  await choose(part(page, 'Sort 2'), 'Direction', 'Descending');
  await choose(page, 'Group by', 'Bed');
  const shown = ['Chard', 'Dill', 'Basil'];
  await expect(rows(page)).toHaveText(shown);
  await expectAccessibleAnywhere(page);

  await followLink(page, 'Dill');
  await page.goBack();
  await expect(rows(page)).toHaveText(shown);
  await page.reload();
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(['North', 'South']);

  await button(page, 'Save view').click();
  await fill(dialog(page), { 'View name': 'By bed' });
  await button(dialog(page), 'Save').click();
  await expect(button(page, 'By bed')).toHaveAttribute('aria-pressed', 'true');

  await button(viewer, 'By bed').click();
  await expect(rows(viewer)).toHaveText(shown);
  await viewer.goBack();
  await expect(rows(viewer)).toHaveText(['Basil', 'Chard', 'Dill']);
});

test('a view whose field was trashed says so, and still opens', async ({ page }) => {
  const { ops, plant, height } = garden();
  const query = `if=${keyOf(height)}.more.40&if=name.lacks.dill&layout=table`;
  const view = made('savedView', { name: 'Tall', kind: plant('').kind, query });
  await openWith(page, [...ops, view], '/lists/plants');
  await button(page, 'Tall').click();
  await expect(column(page, 0)).toHaveText(['Chard']);

  await push(page, [{ op: 'delete', id: height.id }]);
  await expect(page.getByText('uses the field “Height”, which is in the trash')).toBeVisible();
  await expect(column(page, 0)).toHaveText(['Basil', 'Chard']);
  await push(page, [{ op: 'restore', id: height.id }]);
  await expect(column(page, 0)).toHaveText(['Chard']);
});

test('a view exports and prints as it is shown, with the rows that are off screen', async ({
  page
}) => {
  const { definitions, plant, height, bed, notes } = garden();
  const many = Array.from({ length: 120 }, (_, at) => plant(`Plant ${at}`, at));
  const [size, hidden] = [keyOf(height), `${keyOf(bed)}.${keyOf(notes)}`];
  const address = `${PLANTS}&if=${size}.least.20&sort=${size}&reverse=yes&hide=${hidden}`;
  await openWith(page, [...definitions, ...many], address);

  const download = page.waitForEvent('download');
  await button(page, 'Export as CSV').click();
  const lines = readFileSync(await (await download).path(), 'utf8')
    .trim()
    .split('\r\n');
  expect(lines.slice(0, 2)).toEqual(['Name,Height,Sown', 'Plant 119,119,']);
  expect(lines).toHaveLength(101);

  await page.emulateMedia({ media: 'print' });
  await expect(grid(page)).toBeHidden();
  await expect(page.getByRole('table').getByRole('row')).toHaveCount(101);
  await expect(page.getByRole('table').locator('th')).toHaveText(['Name', 'Height', 'Sown']);
  await expect(page.locator('.printed')).toHaveText('Height is at least 20');
  await expect(page.getByRole('button')).toHaveCount(0);
});
