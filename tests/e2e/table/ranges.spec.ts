import { expectAccessible } from '../accessible';
import { expect, test } from '../fixtures';
import { button, dialog, field, openWith } from '../steps';
import { cell, column, copy, enterTable, garden, grid, heading, paste, PLANTS } from './steps';
import { press } from './steps';

test('a range goes to a spreadsheet and comes back, with line breaks, and text as text', async ({
  page
}) => {
  const { definitions, plant, plants, notes } = garden();
  plants[0].fields[`own_${notes.id}`] = 'Pinch "often"\nNo frost';
  await openWith(page, [...definitions, plants[0], plant('=1+1', 5), plant('Zed')], PLANTS);
  await enterTable(page);
  await press(page, 'Shift+ArrowDown', 'Shift+End');
  const copied = await copy(page);
  expect(copied).toBe(`'=1+1\t5\t\t\t\nBasil\t30\t2025-04-01\tSouth\t"Pinch ""often""\nNo frost"`);

  await cell(page, 2, 0).click();
  await paste(page, `${copied.replaceAll('\n', '\r\n')}\r\n`);
  await expect(dialog(page)).toContainText('The rows after it can become 1');
  await button(page, 'Add 1 row and paste').press('Enter');
  await expect(column(page, 0)).toHaveCount(4);
  await button(page, 'Select').focus();
  await expect(column(page, 0)).toHaveText(['=1+1', '=1+1', 'Basil', 'Basil']);
  await cell(page, 3, 4).dblclick();
  await expect(field(grid(page), 'Notes')).toHaveValue('Pinch "often"\nNo frost');

  await press(page, 'Escape', 'Control+z', 'Control+Home');
  await expect(column(page, 0)).toHaveText(['=1+1', 'Basil', 'Zed']);
});

test('cells that do not fit are named before anything is saved', async ({ page }) => {
  await openWith(page, garden().ops, PLANTS);
  await cell(page, 0, 1).click();
  const cells = '1\t31/12/2025\ntall\t2025-13-01';
  await paste(page, cells);
  await expect(dialog(page).getByRole('listitem')).toHaveText([
    /Chard, “tall”: Height must be a number/,
    /Chard, “2025-13-01”: Sown must be/
  ]);
  await expectAccessible(page);
  await button(page, 'Cancel').click();
  await expect(column(page, 1)).toHaveText(['30', '50', '100']);

  await paste(page, cells);
  await button(page, 'Paste what fits').click();
  await expect(column(page, 1)).toHaveText(['1', '50', '100']);
  await expect(column(page, 2)).toHaveText(['31 Dec 2025', '10 Mar 2025', '20 May 2025']);

  await cell(page, 0, 3).dragTo(cell(page, 2, 3));
  await paste(page, 'East');
  await expect(column(page, 3)).toHaveText(['East', 'East', 'East']);
});

test('columns are hidden, moved and resized, and a reload keeps that', async ({ page }) => {
  await openWith(page, garden().ops, PLANTS);
  const widthOf = async (name: string) => (await heading(page, name).boundingBox()).width;
  await heading(page, 'Bed').dragTo(heading(page, 'Height'));
  const { x, y, width } = await heading(page, 'Sown').boundingBox();
  await page.mouse.move(x + width - 3, y + 10);
  await page.mouse.down();
  await page.mouse.move(x + width + 37, y + 10);
  await page.mouse.up();

  await button(page, 'Columns').click();
  await expectAccessible(page);
  await dialog(page).getByRole('checkbox', { name: 'Notes' }).uncheck();
  await button(page, 'Move Sown up').click();
  await button(page, 'Done').click();
  await expect(page).toHaveURL(/hide=/);
  await page.reload();
  const headings = ['Name', 'Bed', 'Sown', 'Height', 'Add field'];
  await expect(page.getByRole('columnheader')).toHaveText(headings);
  expect(await widthOf('Sown')).toBe(width + 40);
});

test('on a phone the table scrolls sideways, and a tap edits in a sheet', async ({ newDevice }) => {
  const page = await newDevice({ viewport: { width: 360, height: 720 }, hasTouch: true });
  await openWith(page, garden().ops, PLANTS);
  await cell(page, 1, 3).tap();
  await expect(dialog(page).getByRole('heading')).toHaveText('Chard');
  await expectAccessible(page);
  await field(dialog(page), 'Bed').fill('South');
  await button(page, 'Save').tap();
  await expect(column(page, 3)).toHaveText(['South', 'South', 'South']);
  await expect(cell(page, 1, 0)).toBeInViewport({ ratio: 1 });
  expect(await grid(page).evaluate((table) => table.scrollLeft)).toBeGreaterThan(0);
  await button(page, 'Undo').tap();
  await expect(column(page, 3)).toHaveText(['South', 'North', 'South']);
});
