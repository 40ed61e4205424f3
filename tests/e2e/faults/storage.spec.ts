import { randomBytes } from 'node:crypto';
import { button, expectSync, field, fill, made, openWith, rows, submit, title } from '../steps';
import { expect, test } from './fixtures';
import { add, indicator, namesOnServer, open, section } from './steps';

const toolsOf = (page) => page.context().newCDPSession(page);

test('with storage full, the form says so, keeps what was typed, and saves once there is room', async ({
  page,
  baseURL: origin
}) => {
  const tools = await toolsOf(page);
  // Set first: Chromium asks about the quota only when what it was last granted is used up.
  await tools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1_000_000 });
  await page.goto('/pets/new');
  const Notes = randomBytes(30_000).toString('base64');
  await fill(page, { Name: 'Maddy', Notes });
  await page.evaluate(async () => {
    const opening = indexedDB.open('ballast');
    opening.onupgradeneeded = () =>
      opening.result.createObjectStore('rows', { autoIncrement: true });
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const fits = (bytes: number) =>
      new Promise((resolve) => {
        const writing = opening.result.transaction('rows', 'readwrite');
        writing.objectStore('rows').add(crypto.getRandomValues(new Uint8Array(bytes)));
        [writing.oncomplete, writing.onabort] = [() => resolve(true), () => resolve(false)];
      });
    for (const bytes of [60_000, 10_000]) while (await fits(bytes));
  });
  await button(page, 'Create Pet').click();
  await expect(page.getByRole('alert')).toHaveText(/Nothing was stored.*storage is full/);
  await expect(page.getByRole('alert')).toBeFocused();
  await expect(page.getByText('Successfully')).toHaveCount(0);
  await expect(field(page, 'Notes')).toHaveValue(Notes);

  await tools.send('Storage.overrideQuotaForOrigin', { origin });
  await submit(page);
  await page.goto('/pets');
  await expect(rows(page)).toHaveText(['Maddy']);
});

test('a database connection that the browser closes is reopened, and if it cannot be, the form says so', async ({
  page
}) => {
  await page.addInitScript(() => {
    const { open } = IDBFactory.prototype;
    const connections = [];
    // Work in the background may meet the fault too, and is right to report it.
    const { reportError } = window;
    window.reportError = (error) => /Connection lost/.test(error.message) || reportError(error);
    window.loseConnections = () => connections.splice(0).forEach((one) => one.close());
    IDBFactory.prototype.open = function (...args) {
      if (sessionStorage.broken) throw new DOMException('Connection lost', 'UnknownError');
      const request = open.apply(this, args);
      request.addEventListener('success', () => connections.push(request.result));
      return request;
    };
  });
  const setBroken = (isBroken: boolean) =>
    page.evaluate((value) => {
      sessionStorage.broken = value ? 'yes' : '';
      window.loseConnections();
    }, isBroken);
  await openWith(page, []);
  await setBroken(false);
  await add(page, 'pet', { Name: 'Maddy' });
  await expectSync(page, 'synced');

  await page.goto('/pets/new');
  await field(page, 'Name').fill('Nona');
  await setBroken(true);
  await button(page, 'Create Pet').click();
  await expect(page.getByRole('alert')).toHaveText(/Nothing was stored.*storage is not working/);
  await expect(page.getByText('Successfully')).toHaveCount(0);
  await setBroken(false);
  await submit(page);
  await expectSync(page, 'synced');
  expect(await namesOnServer(page, 'pet')).toEqual(['Maddy', 'Nona']);

  await setBroken(true);
  await page.reload();
  await expect(title(page)).toHaveText('Satchel cannot open its storage');
  await setBroken(false);
  await button(page, 'Try again').click();
  await expect(title(page)).toHaveText('Nona');
});

test('wiped storage is downloaded afresh, persistence is asked for, and the answer is shown', async ({
  page,
  baseURL: origin
}) => {
  await page.addInitScript(() => {
    const { persist } = StorageManager.prototype;
    StorageManager.prototype.persist = function () {
      window.askedToPersist = true;
      return persist.call(this);
    };
  });
  await openWith(page, [made('pet', { name: 'Maddy' })]);
  const tools = await toolsOf(page);
  const wipe = (storageTypes: string) =>
    tools.send('Storage.clearDataForOrigin', { origin, storageTypes });

  await wipe('indexeddb');
  await add(page, 'pet', { Name: 'Nona' });
  await expectSync(page, 'synced');
  await open(page, 'Pets');
  await expect(rows(page)).toHaveText(['Maddy', 'Nona']);

  for (const storageTypes of ['indexeddb', 'indexeddb,local_storage']) {
    await page.goto('/healthz');
    await wipe(storageTypes);
    // A page that needs the login must not leave someone who has one at the login form.
    await page.goto('/account');
    await expect(title(page)).toHaveText('Account');
    await open(page, 'Pets');
    await expect(rows(page)).toHaveText(['Maddy', 'Nona']);
    expect(await page.evaluate(() => window.askedToPersist)).toBe(true);
  }

  await indicator(page).click();
  const storage = section(page, 'Storage on this device');
  await expect(storage).toContainText('Persistent storage is not granted');
  const { targetInfo } = await tools.send('Target.getTargetInfo');
  await tools.send('Browser.grantPermissions', {
    permissions: ['durableStorage'],
    browserContextId: targetInfo.browserContextId
  });
  await button(storage, 'Ask again').click();
  await expect(storage).toContainText('Persistent storage is granted');
});
