import { randomUUID } from 'node:crypto';
import type { Page } from '@playwright/test';
import { accountOf, button, expectSync, logIn, made, openWith, rows, title } from '../steps';
import { expect, test } from './fixtures';
import { add, namesOnServer, open, outbox, stored, suspend } from './steps';

/** Those of accounts. The one with files is the device's, and stays. */
const databases = (page: Page) =>
  page.evaluate(async () =>
    (await indexedDB.databases())
      .map(({ name }) => name)
      .filter((name) => !/^satchel-(local|files)$/.test(name))
  );

async function logOut(page: Page) {
  await open(page, 'Account');
  await button(page, 'Log out').click();
  await expect(title(page)).toHaveText('Welcome to Satchel');
}

/** An account that has logged out while another tab of it is suspended. */
async function loggedOutPastATab(page: Page) {
  const person = await openWith(page, [made('pet', { name: 'Maddy' })]);
  const { id } = await accountOf(page);
  const sleeper = await page.context().newPage();
  await sleeper.goto('/pets');
  await expectSync(sleeper, 'synced');
  const wake = await suspend(sleeper);
  await logOut(page);
  return { person, id, sleeper, wake };
}

test('a suspended tab holds up no login, and joins it on waking', async ({ page }) => {
  const { person, id, sleeper, wake } = await loggedOutPastATab(page);
  await logIn(page, person);
  await expectSync(page, 'synced');
  await logOut(page);
  await logIn(page, person);
  await add(page, 'pet', { Name: 'Nona' });
  await page.goto('/pets');
  await expect(rows(page)).toHaveText(['Maddy', 'Nona']);

  await wake();
  await expect(rows(sleeper)).toHaveText(['Maddy', 'Nona']);
  await add(sleeper, 'pet', { Name: 'Rex' });
  await expect(rows(page)).toHaveText(['Maddy', 'Nona', 'Rex']);
  await expectSync(page, 'synced');
  await logOut(page);
  await expect.poll(() => databases(page)).toEqual([]);
  await expect.poll(() => stored(page)).not.toContain(id);
});

test('a deletion that outlasts the page which began it leaves nothing of the account', async ({
  page
}) => {
  const { id, sleeper, wake } = await loggedOutPastATab(page);
  await page.goto('/healthz');
  await wake();
  await expectSync(sleeper, 'local');
  await page.goto('/');
  await expect.poll(() => databases(page)).toEqual([]);
  await expect.poll(() => stored(page)).not.toContain(id);
});

test('an edit that a tab of the first release saves in the old database is still sent', async ({
  page
}) => {
  const { person, id, sleeper, wake } = await loggedOutPastATab(page);
  await logIn(page, person);
  await wake();
  await sleeper.close();

  // Such a tab knows one name for the account's database, and makes it anew.
  await page.goto('/healthz');
  const current = (await databases(page)).find((name) => name !== `satchel-${id}`);
  await page.evaluate(
    async ([from, to]) => {
      const opened = (request: IDBOpenDBRequest) =>
        new Promise<IDBDatabase>((resolve) => (request.onsuccess = () => resolve(request.result)));
      const model = await opened(indexedDB.open(from));
      const names = [...model.objectStoreNames];
      const tables = names.map((name) => model.transaction(name).objectStore(name));
      const shapes = tables.map((table) => ({
        table,
        indexes: [...table.indexNames].map((name) => table.index(name))
      }));
      const making = indexedDB.open(to, model.version);
      making.onupgradeneeded = () => {
        for (const { table, indexes } of shapes) {
          const copy = making.result.createObjectStore(table.name, table);
          for (const { name, keyPath } of indexes) copy.createIndex(name, keyPath);
        }
      };
      (await opened(making)).close();
      model.close();
    },
    [current, `satchel-${id}`]
  );
  await outbox(page, [{ id: randomUUID(), ops: [made('pet', { name: 'Nona' })] }]);

  await page.goto('/pets');
  await expect(rows(page)).toHaveText(['Maddy', 'Nona']);
  await expect.poll(() => namesOnServer(page, 'pet')).toEqual(['Maddy', 'Nona']);
});
