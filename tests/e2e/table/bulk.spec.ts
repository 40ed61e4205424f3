import { expectAccessibleAnywhere } from '../accessible';
import { choose } from '../definitions/steps';
import { expect, test } from '../fixtures';
import { button, dialog, expectSync, field, openWith, rows, shareSpace } from '../steps';
import { cell, column, enterTable, garden, grid, paste, PLANTS, press } from './steps';

const actions = (page) => page.getByRole('group', { name: 'Actions on the selection' });

test('all that match get a value or lose it, each with one Undo', async ({ page }) => {
  await openWith(page, garden().ops, PLANTS);
  await field(page, 'Filter plants').fill('il');
  await button(page, 'Select').click();
  await button(page, 'Select all').click();
  await field(page, 'Filter plants').fill('');
  await expect(page.getByText('2 selected')).toBeVisible();
  await button(page, 'Change').click();
  await choose(dialog(page), 'Field', 'Height');
  await field(dialog(page), 'Height').fill('tall');
  await button(page, 'Apply').click();
  await expect(field(dialog(page), 'Height')).toHaveAccessibleDescription(/must be a number/);
  await expectAccessibleAnywhere(page);
  await field(dialog(page), 'Height').fill('12');
  await button(page, 'Apply').click();
  await expect(column(page, 1)).toHaveText(['12', '50', '12']);
  await button(page, 'Undo').click();
  await expect(column(page, 1)).toHaveText(['30', '50', '100']);

  await enterTable(page);
  await press(page, 'Shift+ArrowDown', 'Shift+Space');
  await expectAccessibleAnywhere(page);
  await button(page, 'Change').press('Enter');
  await choose(dialog(page), 'Field', 'Bed');
  await button(page, 'Clear').press('Enter');
  await expect(column(page, 3)).toHaveText(['', '', 'South']);
});

test('a selection moves to another space with its fields, and Undo brings it back', async ({
  page
}) => {
  const scene = { ops: garden().ops, address: '/lists/plants' };
  const [{ space: personal }] = (await shareSpace(page, [], scene)).accounts;
  await button(page, 'Select').click();
  await field(page, 'Basil').check();
  await field(page, 'Chard').check();
  await button(page, 'Copy or move').click();
  await button(page, 'Move').click();
  await expect(rows(page)).toHaveText(['Dill']);
  await button(page, 'Undo').click();
  await expect(rows(page)).toHaveText(['Basil', 'Chard', 'Dill']);
  await button(page, 'Redo').click();
  await expect(rows(page)).toHaveText(['Dill']);
  await expectSync(page, 'synced');

  await page.goto(`/spaces/${personal}/open?${new URLSearchParams({ next: PLANTS })}`);
  await expect(column(page, 0)).toHaveText(['Basil', 'Chard']);
  await expect(column(page, 3)).toHaveText(['South', 'North']);
});

test('a viewer reads, selects and exports, and gets none of the writing actions', async ({
  newDevice
}) => {
  const [owner, viewer] = [await newDevice(), await newDevice()];
  const { ops } = garden();
  await shareSpace(owner, [[viewer, 'viewer']], { ops, address: `${PLANTS}&sort=added` });
  await enterTable(viewer);
  await expect(grid(viewer)).toHaveAttribute('aria-readonly', 'true');
  await expect(viewer.getByRole('button', { name: /Add field|Save view/ })).toHaveCount(0);

  const name = await cell(viewer, 0, 0).innerText();
  await press(viewer, 'Enter', 'x', 'Delete');
  await paste(viewer, 'Weed');
  await expect(viewer.getByText('You are a viewer in this space')).toBeVisible();
  await expect(cell(viewer, 0, 0)).toHaveText(name);

  await press(viewer, 'Shift+Space');
  await expect(actions(viewer).getByRole('button')).toHaveText(['Copy', /CSV/, /Excel/]);
});
