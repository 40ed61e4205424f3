import assert from 'node:assert/strict';
import type { Page } from '@playwright/test';
import { button, dialog, field, link } from '../../e2e/steps';
import { RemoteAccount } from '../account';
import { library, type Item } from '../library';
import { asList, ROWS_PER_PUSH } from '../own-list';
import { Profile } from '../profile';
import { median, mediansOf } from '../statistics';
import { firstRow, inMenu, untilAtRest, untilPainted, watchForRows } from '../watching';

/** Times this short vary a lot, so each run has several rounds. */
const ROUNDS_PER_RUN = 5;

interface Subject {
  page: Page;
  account: RemoteAccount;
  /** The list's name in the menu. */
  name: string;
}

async function filtering(page: Page, name: string) {
  const shown = page.getByRole('main').getByRole('status');
  const keystrokes = [];
  await field(page, `Filter ${name.toLowerCase()}`).focus();
  for (const key of [...'moriven', ...Array(7).fill('Backspace')]) {
    keystrokes.push(await untilPainted(page, () => page.keyboard.press(key)));
  }
  const { length: options } = await field(page, 'Genres').locator('option').all();
  const choices = [];
  for (const back of [1, 2, 3]) {
    const choose = () => field(page, 'Genres').selectOption({ index: options - back });
    choices.push(await untilPainted(page, choose));
    assert.match(await shown.innerText(), /^\d{3} of 10,000/);
  }
  return { type: median(keystrokes), choose: median(choices) };
}

/** It starts and ends on the list's page. */
async function round({ page, name }: Subject, count: number) {
  await page.reload();
  const load = await page.evaluate(() => globalThis.rowsShown);
  await untilAtRest(page);
  await untilPainted(page, () => inMenu(page, 'Trash').click(), true);
  const open = await untilPainted(page, () => inMenu(page, name).click(), true);
  const filters = await filtering(page, name);

  await firstRow(page).click();
  await link(page, 'Edit').click();
  await field(page, 'Album').fill(`Take ${count}`);
  const save = await untilPainted(page, () => button(page, 'Save').click(), true);
  await inMenu(page, name).click();
  await firstRow(page).waitFor();
  await untilAtRest(page);
  return { load, open, ...filters, save };
}

/** How many records the server writes when a number field becomes text. */
async function writtenByRetyping({ page, account }: Subject) {
  const { head } = await account.pull(0);
  await page.goto('/fields/lists/tracks');
  await button(page, 'Edit Tempo').click();
  await field(dialog(page), 'Type').selectOption({ label: 'Text' });
  const pushed = page.waitForResponse(/sync\.push/);
  await button(dialog(page), 'Save').click();
  await pushed;
  return (await account.pull(head.seq)).records.length;
}

/** A built-in kind beside two lists with the same rows, each in a browser of its own. */
export async function lists({ server, runs }) {
  const songs = library(10_000);
  const prepared = async (profile: Profile, items: Item[], name: string): Promise<Subject> => {
    const account = await RemoteAccount.signUp(server.url, items, ROWS_PER_PUSH);
    const page = await profile.start(server.url, account);
    await page.addInitScript(watchForRows);
    await page.goto('/');
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    await inMenu(page, name).click();
    await untilAtRest(page);
    return { page, account, name };
  };

  const measure = async (profiles: Profile[]) => {
    const subjects = [
      await prepared(profiles[0], songs, 'Songs'),
      await prepared(profiles[1], asList(songs, 6), 'Tracks'),
      await prepared(profiles[2], asList(songs, 20), 'Tracks')
    ];
    const rounds = subjects.map(() => []);
    for (let count = 0; count < runs * ROUNDS_PER_RUN; count++) {
      for (const [at, subject] of subjects.entries()) rounds[at].push(await round(subject, count));
    }
    const [builtIn, narrow, wide] = rounds.map(mediansOf);
    return { builtIn, narrow, wide, retyped: await writtenByRetyping(subjects[2]) };
  };
  return Profile.during((a) => Profile.during((b) => Profile.during((c) => measure([a, b, c]))));
}
