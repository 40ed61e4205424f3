// What a device learns of who wrote an anonymous record.
import type { Page } from '@playwright/test';
import { expect } from '../fixtures';

/** Collects the answers to the page's pushes and pulls, which carry all that it learns of records. */
export async function listen(page: Page) {
  const bodies: string[] = [];
  await page.exposeFunction('heard', (body: string) => bodies.push(body));
  // Asking the browser for bodies afterwards misses some, and a missed one could hold the trace.
  await page.addInitScript(() => {
    const send = fetch;
    window.fetch = async (...request) => {
      const response = await send(...request);
      if (response.url.includes('/sync.')) await window['heard'](await response.clone().text());
      return response;
    };
  });
  return () => bodies.join('\n');
}

/** All that the page has in IndexedDB, except the list of members, which names everyone alike. */
const storedIn = (page: Page) =>
  page.evaluate(async () => {
    const result = (request) =>
      new Promise<never>((done) => (request.onsuccess = () => done(request.result)));
    const stored = [];
    for (const { name } of await indexedDB.databases()) {
      const database: IDBDatabase = await result(indexedDB.open(name));
      for (const table of database.objectStoreNames) {
        stored.push(await result(database.transaction(table).objectStore(table).getAll()));
      }
      database.close();
    }
    return JSON.stringify(stored, (key, value) => (key === 'members' ? undefined : value));
  });

export async function expectNoTrace(page: Page, received: string, words: string, author) {
  for (const text of [received, await storedIn(page), await page.getByRole('main').innerHTML()]) {
    expect(text).toContain(words);
    for (const trace of [author.id, author.username, author.space, 'Bob'])
      expect(text).not.toContain(trace);
  }
}
