import { expect, type Page } from '@playwright/test';
import { keyOf, madeChoice, madeField } from '../definitions/steps';
import { made } from '../steps';

export const grid = (page: Page) => page.getByRole('grid');

export const heading = (page: Page, name: string) =>
  page.getByRole('columnheader', { name, exact: true });

/** Rows count from the first after the headings, and both start at 0. */
export const cell = (page: Page, row: number, column: number) =>
  page.locator(`[aria-rowindex="${row + 2}"] > [aria-colindex="${column + 1}"]`);

/** The cells of a column that belong to records. */
export const column = (page: Page, index: number) =>
  page.locator(`[role=rowgroup] [role=row]:has(a, label) > [aria-colindex="${index + 1}"]`);

export async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Tab gets into the table from the last control above it. */
export async function enterTable(page: Page) {
  await expect(grid(page)).toBeVisible();
  await page.getByRole('button', { name: 'Select', exact: true }).focus();
  await press(page, 'Tab');
  await expect(cell(page, 0, 0)).toBeFocused();
}

/** By way of the system's clipboard, as from a spreadsheet. */
export async function paste(page: Page, text: string) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await press(page, 'Control+v');
}

export async function copy(page: Page) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await press(page, 'Control+c');
  return page.evaluate(() => navigator.clipboard.readText());
}

/** A list "Plants". Its columns are Name, Height, Sown, Bed and Notes, in that order. */
export function garden() {
  const list = made('ownList', { name: 'Plants' });
  const kind = `list_${list.id}`;
  const [height, sown, bed, notes] = Object.entries({
    Height: 'number',
    Sown: 'date',
    Bed: 'choice',
    Notes: 'longText'
  }).map(([name, type]) => madeField(name, type, { kind }));
  const [north, south] = ['North', 'South'].map((name) => madeChoice(name, bed));
  const plant = (name: string, ...values: unknown[]) => {
    const entries = values.map((value, at) => [keyOf([height, sown, bed, notes][at]), value]);
    return made(kind, { name, ...Object.fromEntries(entries) });
  };
  const plants = [
    plant('Basil', 30, '2025-04-01', south.id),
    plant('Chard', 50, '2025-03-10', north.id),
    plant('Dill', 100, '2025-05-20', south.id)
  ];
  const definitions = [list, height, sown, bed, notes, north, south];
  return { ops: [...definitions, ...plants], definitions, plant, plants, height, bed, notes };
}

export const PLANTS = '/lists/plants?layout=table';

/** The operation of another device that sets one value. */
export const changed = (record, name: string, value: unknown) => ({
  op: 'update',
  id: record.id,
  changes: { [name]: { value, seen: record.fields[name] ?? null } }
});
