import { expectAccessible, expectAccessibleAnywhere } from '../accessible';
import { keyOf, madeChoice, madeField } from '../definitions/steps';
import { expect, test } from '../fixtures';
import { button, dialog, expectSync, field, made, openWith, push, rows, title } from '../steps';
import { cell, changed, column, enterTable, garden, grid, heading, PLANTS, press } from './steps';

test('a value of every type is entered by keyboard alone, with its control and by typing', async ({
  page
}) => {
  const list = made('ownList', { name: 'Things' });
  const kind = `list_${list.id}`;
  // The type; the keys after Enter and what they give; what is typed over the cell and what it gives.
  const edits: [string, string[], string | RegExp, string, string | RegExp][] = [
    ['text', [...'Oak'], 'Oak', 'Elm', 'Elm'],
    ['longText', ['a', 'Shift+Enter', 'b'], /a\s+b/, 'Long', 'Long'],
    ['number', [...'1,250.5'], '1250.5', '7', '7'],
    ['date', [...'04032025'], /2025/, '31/1/2024', '31 Jan 2024'],
    ['duration', [...'3:45'], '3:45', '1:02:03', '1:02:03'],
    ['choice', ['Tab', 'Enter'], 'Red', 'Teal', 'Teal'],
    ['choices', [...'big', 'Enter'], 'Big', 'big, Old', /Big\s*Old/],
    ['link', ['ArrowDown'], 'Ada', 'Bea', 'Bea'],
    ['url', [...'https://a.example'], /a\.example/, 'https://b.example', /b\.example/],
    ['rating', ['ArrowRight', 'ArrowRight'], /★★/, '4', /★★★★/],
    ['flag', ['Space'], '', 'no', '']
  ];
  const fields = edits.map(([type]) =>
    madeField(type, type, { kind, ...(type === 'link' && { to: 'owner' }) })
  );
  const choices = [madeChoice('Red', fields[5]), madeChoice('Big', fields[6])];
  const owners = ['Ada', 'Bea'].map((name) => made('owner', { name }));
  const things = ['One', 'Two'].map((name) => made(kind, { name }));
  await openWith(page, [list, ...fields, ...choices, ...owners, ...things], '/lists/things');
  await button(page, 'Table').press('Enter');
  await enterTable(page);

  for (const [index, [type, keys, entered, typed, replaced]] of edits.entries()) {
    const [first, second] = [0, 1].map((row) => cell(page, row, index + 1));
    await press(page, 'Tab', 'Enter', ...keys, 'Enter');
    await expect(first, type).toBeFocused();
    await expect(first, type).toHaveText(entered);
    await press(page, 'ArrowDown', ...typed, 'Enter');
    await expect(second, type).toHaveText(replaced);
    await press(page, 'ArrowUp', 'ArrowUp');
  }
  const flags = column(page, edits.length).getByRole('img', { name: 'Yes' });
  await expect(flags).toHaveCount(1);
  await press(page, 'ArrowDown', 'Space');
  await expect(flags).toHaveCount(2);

  await press(page, 'Control+Home', 'Control+Enter');
  await expect(title(page)).toHaveText('One');
  await expect(page.locator('dd')).toHaveCount(edits.length);
  await expect(page.locator('dd').nth(3)).toHaveText(/^[34] (Mar|Apr) 2025$/);
  await expectSync(page, 'synced');
});

test('the keys move, give up, refuse, clear, add a row and leave', async ({ page }) => {
  await openWith(page, garden().ops, PLANTS);
  await enterTable(page);
  await expectAccessibleAnywhere(page);

  await press(page, 'End', 'Tab');
  await expect(cell(page, 1, 0)).toBeFocused();
  await press(page, 'ArrowRight', '9', 'Escape');
  await expect(cell(page, 1, 1)).toBeFocused();
  await expect(cell(page, 1, 1)).toHaveText('50');

  await press(page, ...'tall', 'Enter');
  await expect(field(grid(page), 'Height')).toHaveAccessibleDescription(/must be a number/);
  await expectAccessible(page);
  await press(page, 'Control+a', '6', '0', 'Tab');
  await expect(cell(page, 1, 2)).toBeFocused();
  await expect(column(page, 1)).toHaveText(['30', '60', '100']);
  await expect(cell(page, 4, 1)).toHaveText('Sum 190');

  await press(page, 'Shift+ArrowDown', 'Shift+ArrowRight');
  await expect(page.getByRole('gridcell', { selected: true })).toHaveCount(4);
  await press(page, 'Delete');
  await expect(column(page, 2)).toHaveText(['1 Apr 2025', '', '']);
  await expect(column(page, 3)).toHaveText(['South', '', '']);
  await press(page, 'Control+z');
  await expect(column(page, 3)).toHaveText(['South', 'North', 'South']);
  await press(page, 'Control+Shift+z');
  await expect(column(page, 3)).toHaveText(['South', '', '']);

  await press(page, 'Home', 'Delete');
  await expect(dialog(page)).toContainText('Name is required');
  await press(page, 'Escape');
  await expect(cell(page, 2, 0)).toBeFocused();

  await press(page, 'ArrowDown', ...'Aster', 'Tab', '8', 'Enter');
  await expect(column(page, 0)).toHaveText(['Aster', 'Basil', 'Chard', 'Dill']);
  await expect(column(page, 1)).toHaveText(['8', '30', '60', '100']);
  await expect(cell(page, 4, 1)).toBeFocused();

  await press(page, 'ArrowDown', 'Enter');
  await expect(cell(page, 5, 1)).toHaveText('Average 49.5');
  await press(page, 'Control+ArrowUp', 'ArrowUp', 'Enter', 'Enter');
  await expect(heading(page, 'Height')).toHaveAttribute('aria-sort', 'descending');
  await expect(column(page, 0)).toHaveText(['Dill', 'Chard', 'Basil', 'Aster']);

  await press(page, 'End', 'ArrowRight', 'Enter', ...'Soil', 'Enter');
  await expect(heading(page, 'Soil')).toBeFocused();
  await press(page, 'ArrowDown', 'Escape', 'Shift+Tab');
  await expect(button(page, 'Select')).toBeFocused();
  await button(page, 'List').press('Enter');
  await expect(rows(page)).toHaveText(['Dill', 'Chard', 'Basil', 'Aster']);
});

test('an input method’s Enter does not commit the cell', async ({ page }) => {
  await openWith(page, garden().ops, PLANTS);
  await enterTable(page);
  const tools = await page.context().newCDPSession(page);
  const methodKey = (key: string) =>
    tools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });

  await methodKey('Process');
  await tools.send('Input.imeSetComposition', { text: 'しそ', selectionStart: 2, selectionEnd: 2 });
  await methodKey('Enter');
  await tools.send('Input.insertText', { text: '紫蘇' });
  // Safari sends its Enter once the composition has ended.
  await methodKey('Enter');
  await expect(field(grid(page), 'Name')).toHaveValue('紫蘇');
  await press(page, 'Enter');
  await expect(column(page, 0)).toHaveText(['Chard', 'Dill', '紫蘇']);
});

test('a sync moves neither the focus nor the typing, and an edited row stays put', async ({
  page
}) => {
  const { ops, plant, plants, height } = garden();
  await openWith(page, ops, PLANTS);
  await enterTable(page);
  await press(page, 'ArrowDown', ...'Zin');

  await push(page, [plant('Aloe'), plant('Anise'), changed(plants[1], keyOf(height), 55)]);
  await expect(cell(page, 1, 1)).toHaveText('55');
  await expect(field(cell(page, 1, 0), 'Name')).toBeFocused();
  await press(page, ...'nia', 'Tab');
  await expect(column(page, 0)).toHaveText(['Aloe', 'Zinnia', 'Anise', 'Basil', 'Dill']);
  await expect(cell(page, 1, 1)).toBeFocused();

  await press(page, 'ArrowDown');
  await expect(column(page, 0)).toHaveText(['Aloe', 'Anise', 'Basil', 'Dill', 'Zinnia']);
  await expect(cell(page, 1, 1)).toBeFocused();
});

test('undo leaves what someone else has changed since, and says so', async ({ page }) => {
  const { ops, plants, height } = garden();
  await openWith(page, ops, PLANTS);
  await enterTable(page);
  await press(page, 'ArrowRight', 'Shift+ArrowDown', 'Delete');
  await expect(column(page, 1)).toHaveText(['', '', '100']);
  await expectSync(page, 'synced');

  await push(page, [changed({ ...plants[0], fields: {} }, keyOf(height), 33)]);
  await expect(column(page, 1)).toHaveText(['33', '', '100']);
  await press(page, 'Control+z');
  await expect(
    page.getByText('Undone, except for 1 value that someone else has changed since.')
  ).toBeVisible();
  await expect(column(page, 1)).toHaveText(['33', '50', '100']);
});

test('only the rows and columns near the screen are rendered', async ({ page }) => {
  const { definitions, plant } = garden();
  const kind = plant('').kind;
  const more = Array.from({ length: 30 }, (_, at) => madeField(`Extra ${at}`, 'text', { kind }));
  const many = Array.from({ length: 1_500 }, (_, at) => plant(`Plant ${1_000 + at}`));
  await openWith(page, [...definitions, ...more, ...many], PLANTS);
  await enterTable(page);
  await expect(grid(page)).toHaveAttribute('aria-rowcount', '1503');
  await expect(heading(page, 'Extra 29')).toHaveCount(0);

  await press(page, 'Control+End');
  await expect(cell(page, 1_499, 34)).toBeFocused();
  await expect(cell(page, 1_499, 34)).toBeInViewport({ ratio: 1 });
  await expect(cell(page, 1_499, 0)).toBeInViewport({ ratio: 1 });
  await expect(cell(page, 1_499, 0)).toHaveText('Plant 2499');
  await expect(heading(page, 'Height')).toHaveCount(0);
  expect(await page.getByRole('row').count()).toBeLessThan(40);
});
