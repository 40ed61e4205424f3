import { expect, type Page } from '@playwright/test';
import { accountOf, button, expectSync, link, openWith } from '../steps';

export const toggle = (page: Page, name: string) => page.getByRole('switch', { name, exact: true });

export const cardOf = (page: Page, name: string) =>
  page.getByRole('listitem').filter({ has: toggle(page, name) });

/** From /collections to the collection's first page. */
export async function turnOn(page: Page, name: string, { sample = false } = {}) {
  await toggle(page, name).check();
  if (sample) {
    await button(cardOf(page, name), 'Load sample data').click();
    await expect(button(cardOf(page, name), 'Remove sample data')).toBeVisible();
  }
  await cardOf(page, name).getByRole('link', { name: 'Open' }).click();
}

/**
 * The server goes out of reach, and the app's own files do not. That spares each test the caching
 * of the whole app.
 */
export async function cutOff(page: Page) {
  await page.route('**/api/**', (route) => route.abort());
  await page.evaluate(() => dispatchEvent(new Event('offline')));
  await expectSync(page, 'offline');
}

export async function reconnect(page: Page) {
  await page.unrouteAll();
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await expectSync(page, 'synced');
}

/** A new account, out of the server's reach, on the collection's first page. */
export async function startOffline(
  page: Page,
  name: string,
  { sample = false, ops = [] as object[] } = {}
) {
  await openWith(page, ops, '/collections');
  await cutOff(page);
  await turnOn(page, name, { sample });
}

/** The fields of the live records of a kind, as another device of the account would get them. */
export async function onServer(page: Page, kind: string) {
  const { id, space } = await accountOf(page);
  const response = await page.request.get('/api/trpc/sync.pull', {
    params: { input: JSON.stringify({ space, seen: null, after: { seq: 0 } }) },
    headers: { 'x-satchel-protocol': '1', 'x-satchel-account': id }
  });
  const { result } = await response.json();
  return result.data.records
    .filter((one) => one.kind === kind && !one.state)
    .map(({ fields }) => fields);
}

export const back = (page: Page) => page.getByRole('link', { name: /^Back to/ }).click();

/** By way of the sidebar. */
export const goTo = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name, exact: true }).click();

export const under = (page: Page, heading: string) =>
  page
    .locator('section')
    .filter({ has: page.getByRole('heading', { name: heading, exact: true }) });

export const addNew = (page: Page, singular: string) => link(page, `New ${singular}`).click();
