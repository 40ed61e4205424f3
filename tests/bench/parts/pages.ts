import type { Page } from '@playwright/test';
import { RemoteAccount, setYear } from '../account';
import { library, songsIn } from '../library';
import { bundle, Profile } from '../profile';
import { percentile } from '../statistics';
import { editEach, timed } from '../trial';
import { firstRow, heap, inMenu, longestStall, untilPainted, untilSynced } from '../watching';

const SEARCHES = ['moriven', 'sol tane', 'kaö 19', 'zzz'];

async function keystrokes(page: Page, label: string) {
  const times = [];
  await page.getByLabel(label, { exact: true }).click();
  for (const text of SEARCHES) {
    for (const key of [...text.normalize('NFD').replace(/\p{M}/gu, '')]) {
      times.push(await untilPainted(page, () => page.keyboard.type(key)));
    }
    for (let left = text.length; left > 0; left--) {
      times.push(await untilPainted(page, () => page.keyboard.press('Backspace')));
    }
  }
  return times;
}

async function moves(page: Page) {
  const times = [];
  const follow = async (link) => times.push(await untilPainted(page, () => link.click(), true));
  for (let round = 0; round < 4; round++) {
    for (const list of ['Songs', 'Artists', 'Genres', 'Playlists']) {
      await follow(inMenu(page, list));
      await follow(firstRow(page));
      await follow(page.getByRole('link', { name: 'Edit', exact: true }));
    }
    for (const name of ['Search', 'Pets', 'Home']) await follow(inMenu(page, name));
  }
  return times;
}

/** The app itself, with 100,000 songs. */
export async function pages({ server }) {
  const items = library(100_000);
  const songs = songsIn(items);
  const playlist = { id: 'bench-playlist', kind: 'playlist', fields: { name: 'Mix' } };
  const account = await RemoteAccount.signUp(server.url, [...items, playlist]);

  return Profile.during(async (profile) => {
    let page = await profile.start(server.url, account);
    await page.goto('/');
    await untilSynced(page);
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    await page.reload();
    await untilSynced(page);
    // Someone reads the home page for a moment.
    await page.waitForTimeout(2_000);

    const moved = await moves(page);
    await inMenu(page, 'Search').click();
    const search = await keystrokes(page, 'Search');
    await inMenu(page, 'Playlists').click();
    await firstRow(page).click();
    const picker = await keystrokes(page, 'Add song');
    const heapMb = await heap(page);

    page = await profile.start(server.url, account);
    await page.evaluate(await bundle('contenders/satchel'));
    await timed(page, 'open', account.details);
    await editEach(page, songs.slice(0, 5_000));
    await account.push([setYear(songs.at(-1).id, 2027)]);
    // Offline, so that all 5,000 are still waiting when the measurement starts.
    await page.context().setOffline(true);
    await page.goto('/songs');
    await firstRow(page).waitFor();
    await page.waitForTimeout(2_000);
    const rebaseStall = await longestStall(page, async () => {
      await page.context().setOffline(false);
      await untilSynced(page);
    });

    const [searchMs, pickerMs, moveMs] = [search, picker, moved].map((all) => percentile(all, 95));
    return { searchMs, pickerMs, moveMs, heapMb, rebaseStall };
  });
}
