import type { Page } from '@playwright/test';
import { expectAccessible } from '../accessible';
import { expect, test } from '../fixtures';
import {
  button,
  expectSync,
  field,
  fill,
  followLink,
  installed,
  link,
  made,
  openWith,
  rows,
  submit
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

  await followLink(page, 'Flour');
  await expect(rows(page)).toHaveText(['Pancakes', 'Scones']);
  await followLink(page, 'Scones');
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

const notice = (page: Page) => page.getByText('cannot keep the screen on');

async function cook(page: Page) {
  await page.goto('/collections');
  await turnOn(page, 'Recipes', { sample: true });
  await link(page, 'Pancakes').click();
  await link(page, 'Cook').click();
}

const OBSTACLES = {
  'has no wake lock': () => delete Navigator.prototype.wakeLock,
  'refuses a wake lock': () => {
    navigator.wakeLock.request = () => Promise.reject(new DOMException('', 'NotAllowedError'));
  }
};

for (const [obstacle, script] of Object.entries(OBSTACLES)) {
  test(`the cooking view says so when the browser ${obstacle}`, async ({ page }) => {
    await page.addInitScript(script);
    await cook(page);
    await expect(notice(page)).toBeVisible();
  });
}

test('a wake lock that is taken back is noticed, asked for again, and let go after', async ({
  page
}) => {
  // A browser without a screen grants none.
  await page.addInitScript(() => {
    window.locks = [];
    navigator.wakeLock.request = async () => {
      const lock = new EventTarget();
      lock.release = async () => {
        window.locks = window.locks.filter((one) => one !== lock);
        lock.dispatchEvent(new Event('release'));
      };
      window.locks.push(lock);
      return lock;
    };
  });
  const held = () => page.evaluate(() => window.locks.length);
  await cook(page);
  await expect.poll(held).toBe(1);
  await expect(notice(page)).toHaveCount(0);

  const tap = () => button(page, 'More').click();
  const comeBack = () => page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  for (const askAgain of [tap, comeBack]) {
    await page.evaluate(() => window.locks[0].release());
    await expect(notice(page)).toBeVisible();
    await askAgain();
    await expect(notice(page)).toHaveCount(0);
  }
  await tap();
  expect(await held()).toBe(1);

  await page.goBack();
  await expect.poll(held).toBe(0);
});

test('a published recipe has a page, with its lines in order', async ({ page }) => {
  const bread = made('recipe', { name: 'Brötchen 春', steps: 'Knead.' });
  const line = (name: string, amount: string, position: string) => {
    const ingredient = made('ingredient', { name });
    const fields = { recipe: bread.id, ingredient: ingredient.id, amount, position };
    return [ingredient, made('ingredientLine', fields)];
  };
  const lines = [...line('salt', '1 tsp', 'a1'), ...line('flour', '500 g', 'a0')];
  const { username } = await openWith(page, [bread, ...lines, { op: 'publish', id: bread.id }]);
  const response = await page.request.get(encodeURI(`/u/${username}/recipes/brotchen-春`));
  expect(await response.text()).toMatch(/Ingredients.*500 g flour.*1 tsp salt.*Steps.*Knead\./s);
});
