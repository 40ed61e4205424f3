import type { Page } from '@playwright/test';
import { expect, test } from '../fixtures';
import { button, link } from '../steps';
import { turnOn } from './steps';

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
