// What a slip of the hand must not cost.
import { expect, test } from '../fixtures';
import { button, field, openWith } from '../steps';
import { cell, column, enterTable, garden, grid, heading, paste, PLANTS, press } from './steps';

test('Back saves an open cell, and one with a problem stays open', async ({ page }) => {
  await openWith(page, garden().ops, '/lists/plants');
  await button(page, 'Table').click();
  await cell(page, 0, 1).click();
  await press(page, ...'7x');
  await button(page, 'List').click();
  await expect(field(grid(page), 'Height')).toHaveAccessibleDescription(/must be a number/);
  await field(grid(page), 'Height').fill('77');
  await page.goBack();
  await button(page, 'Table').click();
  await expect(column(page, 1)).toHaveText(['77', '50', '100']);
});

test('a name that is typed anywhere in the last row keeps its first letter', async ({ page }) => {
  await openWith(page, garden().ops, PLANTS);
  await cell(page, 2, 1).click();
  await press(page, '9', 'Enter', ...'Garlic', 'Enter');
  await expect(column(page, 0)).toHaveText(['Basil', 'Chard', 'Dill', 'Garlic']);
});

test('cutting or pasting on a heading leaves the first row alone', async ({ page }) => {
  await openWith(page, garden().ops, PLANTS);
  await heading(page, 'Height').click();
  await press(page, 'Control+x');
  await paste(page, '1');
  await expect(page.getByText('Go to a cell to paste.')).toBeVisible();
  await expect(column(page, 1)).toHaveText(['30', '50', '100']);
  await paste(page, 'Height\tSown\n1\t');
  await expect(column(page, 1)).toHaveText(['1', '50', '100']);
});

test('a range does not grow over other records when its rows sort elsewhere', async ({ page }) => {
  await openWith(page, garden().ops, PLANTS);
  await heading(page, 'Height').click();
  await cell(page, 1, 1).click();
  await press(page, 'Shift+ArrowUp', 'Delete');
  await expect(column(page, 0)).toHaveText(['Basil', 'Dill', 'Chard']);
  await paste(page, '5');
  await expect(column(page, 1)).toHaveText(['5', '100', '']);
});

test('undo has its shortcut on a Cyrillic keyboard', async ({ page }) => {
  await openWith(page, garden().ops, PLANTS);
  await enterTable(page);
  await press(page, 'ArrowRight', 'Delete');
  await expect(cell(page, 0, 1)).toHaveText('');
  await cell(page, 0, 1).dispatchEvent('keydown', { key: 'я', code: 'KeyZ', ctrlKey: true });
  await expect(cell(page, 0, 1)).toHaveText('30');
});
