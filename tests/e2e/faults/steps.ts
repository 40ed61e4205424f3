// Steps that look behind the pages, at what the device and the server hold.
import type { Page } from '@playwright/test';
import { accountOf, call, expectSync, fill, link, newPerson, push, submit } from '../steps';
import type { Device } from './fixtures';
import { DIRECT } from './network';

export const indicator = (page: Page) => page.locator('[data-sync-state]');

export const section = (page: Page, name: string) =>
  page.locator('section', { has: page.getByRole('heading', { name, exact: true }) });

/** Goes to a page without loading the app again. */
export const open = (page: Page, name: string) =>
  page.getByRole('navigation').getByRole('link', { name, exact: true }).click();

export const announce = (page: Page, event: 'online' | 'offline' | 'focus') =>
  page.evaluate((name) => dispatchEvent(new Event(name)), event);

/** Stops a tab's scripts, as a phone does in the background. Returns what wakes it. */
export async function suspend(page: Page) {
  const tools = await page.context().newCDPSession(page);
  await tools.send('Debugger.enable');
  const paused = new Promise((resolve) => tools.once('Debugger.paused', resolve));
  void tools.send('Runtime.evaluate', { expression: 'debugger' });
  await paused;
  return () => tools.send('Debugger.resume');
}

/**
 * Tells when a request has woken the old service worker while it was making way for a new one,
 * and gives the means to stop it again.
 */
export async function onOldWorkerWoken(
  page: Page,
  act: (stop: () => Promise<unknown>) => Promise<unknown>
) {
  const tools = await page.context().newCDPSession(page);
  const stopped = new Set<string>();
  tools.on('ServiceWorker.workerVersionUpdated', ({ versions }) => {
    for (const { versionId, status, runningStatus } of versions) {
      if (status !== 'activated') continue;
      if (runningStatus === 'stopped') stopped.add(versionId);
      if (runningStatus !== 'running' || !stopped.delete(versionId)) continue;
      // The switch may go through meanwhile, and take the worker or the page away.
      act(() => tools.send('ServiceWorker.stopWorker', { versionId })).catch(() => undefined);
    }
  });
  await tools.send('ServiceWorker.enable');
}

/** Keeps the service worker busy with requests. Returns what ends them. */
export async function keepRequesting(page: Page) {
  const timer = await page.evaluate(() =>
    setInterval(() => fetch('/icons/icon.svg').catch(() => undefined), 10)
  );
  return () => page.evaluate((id) => clearInterval(id), timer);
}

export async function disconnect({ page, network }: Device) {
  network.cut();
  await announce(page, 'offline');
  await expectSync(page, 'offline');
}

export async function reconnect({ page, network }: Device, state = 'synced') {
  network.heal();
  await announce(page, 'online');
  await expectSync(page, state);
}

/** Makes an account that has these records, and leaves the page without its cookie. */
export async function register(page: Page, ops: object[] = []) {
  const person = newPerson();
  await page.goto('/healthz');
  await call(page, 'account.signUp', person);
  await push(page, ops);
  await page.context().clearCookies();
  return person;
}

/** The operation that changes one field. */
export const changed = (record, name: string, value: unknown) => ({
  op: 'update',
  id: record.id,
  changes: { [name]: { value, seen: record.fields[name] ?? null } }
});

/** The fields of the live records of one kind that the server has for the page's account. */
export async function onServer(page: Page, kind: string) {
  const { id, space } = await accountOf(page);
  const records = [];
  for (let after = { seq: 0 }, seen = null; after;) {
    const response = await page.request.get('/api/trpc/sync.pull', {
      params: { input: JSON.stringify({ space, seen, after }) },
      headers: { 'x-satchel-protocol': '1', 'x-satchel-account': id, [DIRECT]: '1' }
    });
    const { data } = (await response.json()).result;
    records.push(...data.records);
    [after, seen] = [data.next, data.head];
  }
  return records.filter((one) => one.kind === kind && !one.state).map(({ fields }) => fields);
}

export const namesOnServer = async (page: Page, kind: string) =>
  (await onServer(page, kind)).map(({ name }) => name).sort();

/** All that the browser stores for the site, apart from cookies, as text. */
export const stored = async (page: Page) =>
  JSON.stringify((await page.context().storageState({ indexedDB: true })).origins);

/** Adds entries to the outbox of the account on the device, and returns what it holds as JSON. */
export const outbox = (page: Page, added: object[] = []) =>
  page.evaluate(async (entries) => {
    const result = (request) =>
      new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
      });
    const { id, space } = JSON.parse(localStorage['satchel:account']).account;
    const database = await result(indexedDB.open(`satchel-${id}`));
    const table = database.transaction('outbox', 'readwrite').objectStore('outbox');
    for (const entry of entries) table.add({ ...entry, space, time: 0, status: 'waiting' });
    const all = await result(table.getAll());
    await new Promise((resolve) => (table.transaction.oncomplete = resolve));
    database.close();
    return JSON.stringify(all);
  }, added);

/**
 * Makes saves wait, as on a slow disk, and reads of the outbox too. Returns what lets them through.
 * @param of is the account on the device unless it is given.
 */
export async function holdSaves(page: Page, of?: 'local') {
  const hold = await page.evaluateHandle(async (of) => {
    const id = of ?? JSON.parse(localStorage['satchel:account']).account.id;
    const opening = indexedDB.open(`satchel-${id}`);
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const table = opening.result.transaction('outbox', 'readwrite').objectStore('outbox');
    const hold = { isOver: false };
    const keepOpen = () => void (hold.isOver || (table.count().onsuccess = keepOpen));
    keepOpen();
    opening.result.close();
    return hold;
  }, of);
  return () => hold.evaluate((one) => (one.isOver = true));
}

/** Creates a record through its form, without loading the app again. */
export async function add(
  page: Page,
  kind: 'pet' | 'owner' | 'song',
  values: Record<string, string>
) {
  await open(page, `${kind[0].toUpperCase()}${kind.slice(1)}s`);
  await link(page, `New ${kind}`).first().click();
  await fill(page, values);
  await submit(page);
}
