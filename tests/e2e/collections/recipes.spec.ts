import { expectAccessible } from '../accessible';
import { expect, test } from '../fixtures';
import {
  button,
  expectSync,
  field,
  fill,
  installed,
  link,
  openWith,
  rows,
  submit,
  title
} from '../steps';
import { addNew, back, goTo, onServer, turnOn } from './steps';

test('a cook turns recipes on with no signal, writes one down and cooks it for more', async ({
  newDevice
}) => {
  const page = await newDevice({ serviceWorkers: 'allow' });
  await openWith(page, []);
  await installed(page);
  await page.context().setOffline(true);
  await goTo(page, 'Collections');
  await turnOn(page, 'Recipes', { sample: true });

  const line = (n: number) => page.getByRole('group', { name: `Line ${n}` });
  await addNew(page, 'recipe');
  await fill(page, { Name: 'Scones', Servings: '4', Steps: '1. Rub in the butter.\n2. Bake.' });
  await button(page, 'Create').click();
  await expect(page.getByText('A recipe needs at least one ingredient.')).toBeFocused();
  await field(line(1), 'Amount').fill('1/2 cup');
  await button(page, 'Create').click();
  await expect(field(line(1), 'Ingredient')).toBeFocused();
  await expect(line(1)).toContainText('Ingredient is required.');

  await page.keyboard.type('Currants\n250 g');
  await page.keyboard.press('Tab');
  await page.keyboard.type('flo');
  await page.getByRole('option', { name: 'Flour' }).click();
  await field(line(2), 'Brand').fill('Old Mill');
  await button(page, 'Move line 2 up').click();
  await button(page, 'Add line').click();
  await field(line(3), 'Ingredient').fill('Sand');
  await button(page, 'Add line').click();
  await page.reload();
  await button(page, 'Remove line 3').click();
  await fill(line(3), { Amount: 'a pinch', Ingredient: 'Salt' });
  await expectAccessible(page);
  await submit(page);
  await expect(page.locator('.line')).toHaveText([
    /250 g\s+Flour\s+Old Mill/,
    /1\/2 cup\s+Currants/,
    /a pinch\s+Salt/
  ]);

  await link(page, 'Cook').click();
  await button(page, 'More').click();
  await button(page, 'More').click();
  await expect(page.locator('.line b')).toHaveText(['375 g', '¾ cup', 'a pinch not scaled']);
  await button(page, 'Next step').click();
  await expect(page.getByRole('region', { name: 'Steps' })).toContainText('Step 2 of 2 Bake.');
  await link(page, 'Done').click();

  await link(page, 'Flour').click();
  await expect(title(page)).toHaveText('Flour');
  await expect(rows(page)).toHaveText(['Pancakes', 'Scones']);
  await link(page, 'Scones').click();
  await back(page);
  await field(page, 'Filter recipes').fill('currants');
  await expect(rows(page)).toHaveText(['Scones']);

  await page.context().setOffline(false);
  await expectSync(page, 'synced');
  const names = (await onServer(page, 'ingredient')).map(({ name }) => name);
  expect(names.filter((name) => /Flour|Currants|Sand/.test(name)).sort()).toEqual([
    'Currants',
    'Flour'
  ]);
});
