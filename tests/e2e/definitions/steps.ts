import { expect, type Page } from '@playwright/test';
import { button, dialog, field, fill, made } from '../steps';

export const choose = (scope, label: string, option: string) =>
  field(scope, label).selectOption({ label: option });

/** On a fields page. */
export async function addField(page: Page, name: string, type: string, more = async () => {}) {
  await fill(page, { 'Field name': name });
  await choose(page, 'Type', type);
  await more();
  await button(page, 'Add field').click();
  await expect(button(page, `Edit ${name}`)).toBeVisible();
  await expect(field(page, 'Field name')).toHaveValue('');
}

export async function saveDialog(page: Page) {
  await button(dialog(page), 'Save').click();
  await expect(dialog(page)).toBeHidden();
}

export const fieldNames = (page: Page) =>
  page.getByRole('list', { name: 'Your fields' }).locator('.name');

/** What a record's page shows beside a label. */
export const valueOf = (page: Page, label: string) =>
  page
    .locator('dl > div', { has: page.locator('dt').getByText(label, { exact: true }) })
    .locator('dd');

let positions = 0;
const position = () => `c${100 + (positions++ % 900)}`;

export const madeField = (name: string, type: string, more = {}) =>
  made('ownField', { name, kind: 'pet', type, types: [type], position: position(), ...more });

export const madeChoice = (name: string, { id }) =>
  made('ownChoice', { name, field: id, spellings: [name], position: position() });

/** Where a record keeps its value of the field. */
export const keyOf = ({ id }) => `own_${id}`;
