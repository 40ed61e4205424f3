import type { Page } from '@playwright/test';
import { expectAccessible } from '../accessible';
import { expect, test } from '../fixtures';
import { button, field, fill, link, rows, shareSpace, submit } from '../steps';
import { addNew, back, cutOff, goTo, reconnect } from './steps';

/** Collects the answers to the page's pushes and pulls, which carry all that it learns of records. */
async function listen(page: Page) {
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

async function expectNoTrace(page: Page, received: string, words: string, author) {
  for (const text of [received, await storedIn(page), await page.getByRole('main').innerHTML()]) {
    expect(text).toContain(words);
    for (const trace of [author.id, author.username, author.space, 'Bob'])
      expect(text).not.toContain(trace);
  }
}

async function claim(page: Page, Subject: string, Text: string, contact?: string) {
  await addNew(page, 'claim');
  await fill(page, { Subject, Text });
  await field(page, 'Let others contact me').check();
  await field(page, 'Contact details').fill(contact ?? 'second thoughts');
  if (!contact) await field(page, 'Let others contact me').uncheck();
  await button(page, 'Create').click();
  await expect(field(page, 'I accept the terms')).toBeFocused();
  await page.keyboard.press('Space');
  await expect(page.getByText('The terms must be accepted.')).toHaveCount(0);
  await submit(page);
  await expect(button(page, 'Publish')).toHaveCount(0);
  await back(page);
}

test('claims find corroborators, and the owner’s device learns nothing of who wrote them', async ({
  page: ada,
  newDevice
}) => {
  const bob = await newDevice();
  const received = await listen(ada);
  const { accounts } = await shareSpace(ada, [[bob, 'contributor']], { address: '/claims' });
  for (const page of [ada, bob]) {
    await button(page, 'Turn on Corroboration').click();
    await cutOff(page);
  }
  await expect(ada.getByText('Whoever runs the server can read it')).toBeVisible();
  await claim(ada, 'Acme Lettings', 'They kept my deposit.');
  await claim(bob, 'acme lettings', 'Mine too.', 'flat4@example.com');
  await claim(bob, 'The ferry', 'It left early.');
  for (const page of [bob, ada]) await reconnect(page);

  await expect(rows(ada)).toHaveCount(3);
  await link(ada, 'Find corroborators').click();
  await expect(ada.getByRole('article')).toHaveText([
    /Mine too\.\s+Contact flat4@example\.com\s+Posted/
  ]);
  await expectAccessible(ada);
  await goTo(ada, 'Subjects');
  await field(ada, 'Filter subjects').fill('ferry');
  await link(ada, 'The ferry').click();
  await expect(ada.getByRole('article')).toHaveText([/It left early\./]);
  await expectNoTrace(ada, received(), 'It left early.', accounts[1]);
  expect(received()).not.toContain('second thoughts');

  await link(ada, 'Edit').click();
  await field(ada, 'Name').fill('The bus');
  await button(ada, 'Save').click();
  await expect(field(ada, 'Name')).toHaveAccessibleDescription(
    'This subject has other members’ claims, so its name cannot change.'
  );
});

test('a love note reaches the board without its writer', async ({ page: ada, newDevice }) => {
  const bob = await newDevice();
  const received = await listen(ada);
  const { accounts } = await shareSpace(ada, [[bob, 'contributor']], { address: '/love-notes' });
  await button(bob, 'Turn on Love notes').click();
  await cutOff(bob);
  await field(bob, 'Note').fill('You make Mondays better.');
  await button(bob, 'Post').click();
  const board = (page: Page) => page.getByRole('list', { name: 'Board' }).getByRole('listitem');
  await expect(board(bob)).toHaveText([/You make Mondays better\.\s+Yours/]);
  await expect(field(bob, 'Note')).toHaveValue('');
  await expectAccessible(bob);
  await reconnect(bob);

  await expect(board(ada)).toHaveText([/^You make Mondays better\.\s+Remove\s*$/]);
  await expectNoTrace(ada, received(), 'You make Mondays better.', accounts[1]);
  await button(bob, 'Delete').click();
  await expect(board(ada)).toHaveCount(0);

  await field(bob, 'Note').fill('Unkind.');
  await button(bob, 'Post').click();
  await button(ada, 'Remove').click();
  await button(ada, 'Remove for good').click();
  await expect(board(bob)).toHaveCount(0);
  expect(received()).not.toContain(accounts[1].id);
});
