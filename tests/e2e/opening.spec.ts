// A large library opens on its startup cache. These tests hold up the reading of the rest.
import type { Page } from '@playwright/test';
import { expectAccessibleAnywhere } from './accessible';
import { open } from './faults/steps';
import { expect, test } from './fixtures';
import {
  button,
  expectSync,
  field,
  followLink,
  link,
  made,
  openWith,
  push,
  rows,
  title
} from './steps';
import { largeLibrary, untilCached } from './large-library';

const waiting = (page: Page) => page.getByText('Opening your records…');

/** In each page from now on, the records arrive from the disk only when `letLoad` is called. */
function slowDisk() {
  const { getAll } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.getAll = function (...args) {
    const request = getAll.apply(this, args);
    const hold = (event) => {
      if (this.name !== 'chunks' || globalThis.mayLoad) return;
      event.stopImmediatePropagation();
      // A transaction lasts only as long as it is asked for something.
      const wait = () =>
        globalThis.mayLoad
          ? request.onsuccess({ target: request })
          : (this.getKey('none').onsuccess = wait);
      wait();
    };
    request.addEventListener('success', hold);
    return request;
  };
}

const letLoad = (page: Page) => page.evaluate(() => (globalThis.mayLoad = true));

async function openEarly(page: Page, address: string) {
  await untilCached(page);
  await page.addInitScript(slowDisk);
  await page.goto(address);
}

test('lists and the home page are true before the rest is read, and other pages wait', async ({
  page
}) => {
  const owner = made('owner', { name: 'Sophie' });
  await openWith(page, [
    ...largeLibrary(),
    owner,
    made('pet', { name: 'Buttercup', owner: owner.id })
  ]);
  await openEarly(page, '/');
  await expect(link(page, '4,100 songs')).toBeVisible();
  await expect(rows(page)).toHaveCount(5);
  await open(page, 'Pets');
  await expect(page.locator('[aria-posinset]')).toHaveText([/Buttercup\s*Sophie/]);
  await followLink(page, 'Buttercup');
  await open(page, 'Songs');
  await expect(page.getByText('4,100 songs', { exact: true })).toBeVisible();
  await expect(page.locator('[aria-posinset]').first()).toHaveText(/Song 0\s*Adele/);

  for (const address of [
    '/songs/song-4000',
    '/songs/no-such-song',
    '/search?q=4000',
    '/pets/new'
  ]) {
    await page.goto(address);
    await expect(waiting(page)).toBeVisible();
    await expect(title(page)).toHaveCount(0);
  }
  await open(page, 'Pets');
  await expect(rows(page)).toHaveText(['Buttercup']);
  await page.goto('/songs/song-4000');
  await expect(waiting(page)).toBeVisible();
  await letLoad(page);
  await expect(title(page)).toHaveText('Song 4000');
  await expectSync(page, 'synced');
});

test('what is typed and pressed meanwhile acts on all the records', async ({ page }) => {
  await openWith(page, largeLibrary());
  await openEarly(page, '/songs');
  await field(page, 'Filter songs').pressSequentially('song 409');
  await expect(waiting(page)).toBeVisible();
  await letLoad(page);
  await expect(page.getByText('14 of 4,100 songs')).toBeVisible();
  await expect(field(page, 'Filter songs')).toBeFocused();
  await expectAccessibleAnywhere(page);

  await page.goto('/songs');
  const downloading = page.waitForEvent('download');
  await button(page, 'Export as CSV').click();
  await expect(button(page, 'Export as CSV')).toHaveAttribute('aria-busy', 'true');
  await letLoad(page);
  const stream = await (await downloading).createReadStream();
  expect((await stream.toArray()).join('').match(/^Song \d+/gm)).toHaveLength(4_100);
});

test('a filter that needs records which are not read yet shows no false count', async ({
  page
}) => {
  const song = made('song', { name: 'Hello' });
  const pets = Array.from({ length: 4_100 }, (_, n) => made('pet', { name: `Pet ${n}` }));
  const favourites = [song.id, 'in-another-space'].map((song) =>
    made('favourite', { song, value: 'on' })
  );
  await openWith(page, [song, ...pets, ...favourites]);
  await openEarly(page, '/songs?only=favourites');
  await expect(waiting(page)).toBeVisible();
  await expect(page.getByText('No song matches')).toHaveCount(0);
  await letLoad(page);
  await expect(rows(page)).toHaveText(['Hello']);
});

test('a change that came after the cache is there from the first frame', async ({ page }) => {
  await openWith(page, largeLibrary(), '/songs');
  await untilCached(page);
  await push(page, [made('song', { name: 'A new one' })]);
  await expect(rows(page).first()).toHaveText('A new one');
  await page.addInitScript(() => {
    const look = () =>
      (globalThis.firstRow ??= document.querySelector('[aria-posinset] .name')?.textContent);
    new MutationObserver(look).observe(document, { childList: true, subtree: true });
  });
  await page.reload();
  await expect(page.getByText('4,101 songs')).toBeVisible();
  expect(await page.evaluate(() => globalThis.firstRow)).toBe('A new one');
});
