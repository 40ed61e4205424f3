import assert from 'node:assert/strict';
import type { Page } from '@playwright/test';
import { choose } from '../../e2e/definitions/steps';
import { button, dialog, field } from '../../e2e/steps';
import { cell, heading } from '../../e2e/table/steps';
import { RemoteAccount } from '../account';
import { library } from '../library';
import { asList, ROWS_PER_PUSH } from '../own-list';
import { Profile } from '../profile';
import { percentile } from '../statistics';
import { inMenu, longestStall, untilAtRest, untilPainted, untilSynced } from '../watching';

const COLUMNS = 20;

const part = (page: Page, name: string) => page.getByRole('group', { name, exact: true });

async function pressEach(page: Page, keys: string[]) {
  const times = [];
  for (const key of keys) times.push(await untilPainted(page, () => page.keyboard.press(key)));
  return times;
}

/** Far enough in each direction for the table to scroll. */
function arrows(page: Page) {
  const walk = { ArrowDown: 40, ArrowRight: COLUMNS - 1, ArrowUp: 40, ArrowLeft: COLUMNS - 1 };
  const keys = Object.entries(walk).flatMap(([key, count]) => Array(count).fill(key));
  return pressEach(page, keys);
}

/** The first key of each word opens its cell. */
async function typing(page: Page) {
  const [keystrokes, saves] = [[], []];
  await cell(page, 0, 3).click();
  for (const word of 'Rumours Tapestry Harvest Blue Horses Aja Graceland Thriller'.split(' ')) {
    keystrokes.push(...(await pressEach(page, [...word])));
    saves.push(await longestStall(page, () => page.keyboard.press('Enter'), 1_000));
  }
  assert.equal((await cell(page, 7, 3).innerText()).trim(), 'Thriller');
  return { keystrokeMs: percentile(keystrokes, 95), saveStall: percentile(saves, 50) };
}

async function sorts(page: Page) {
  const times = [];
  for (const name of ['Year', 'Artist', 'Album', 'Bought', 'Key', 'Catalogue', 'Name']) {
    await heading(page, 'Name').press('Home');
    while (!(await heading(page, name).count())) await page.keyboard.press('ArrowRight');
    times.push(await untilPainted(page, () => heading(page, name).click()));
    assert.equal(await heading(page, name).getAttribute('aria-sort'), 'ascending');
    await untilAtRest(page);
  }
  return times;
}

/** It ends on the 11,111 rows whose catalogue number starts with a 7. */
async function filters(page: Page) {
  const times = [];
  const condition = part(page, 'Condition 1');
  await button(page, 'View options').click();
  await button(page, 'Add condition').click();
  for (const [name, value] of Object.entries({
    Tempo: '150',
    Bought: '2021-01-01',
    Album: 'mo',
    Notes: '77',
    Catalogue: '-7'
  })) {
    await choose(condition, 'Field', name);
    await untilAtRest(page);
    times.push(await untilPainted(page, () => field(condition, 'Value').fill(value)));
    await page.getByText(/^[\d,]+ of 100,000/).waitFor();
  }
  await button(page, 'View options').click();
  return times;
}

async function changeMany(page: Page) {
  await button(page, 'Select').click();
  await button(page, 'Select all').click();
  await page.getByText('11,111 selected').waitFor();
  await button(page, 'Change').click();
  await choose(dialog(page), 'Field', 'Label');
  await field(dialog(page), 'Label').fill('Reissue');
  const until = (name: string, message: RegExp) =>
    longestStall(page, async () => {
      await button(page, name).click();
      await page.getByText(message).waitFor();
      await untilSynced(page);
    });
  return {
    changeStall: await until('Apply', /^Changed .* in 11,111/),
    undoStall: await until('Undo last change', /^Undone\.$/)
  };
}

/** A list of 100,000 rows of 20 fields, as a table. */
export async function table({ server }) {
  const items = asList(library(100_000), COLUMNS);
  const account = await RemoteAccount.signUp(server.url, items, ROWS_PER_PUSH);
  return Profile.during(async (profile) => {
    const page = await profile.start(server.url, account);
    await page.goto('/');
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    await inMenu(page, 'Tracks').click();
    await button(page, 'Table').click();
    await untilAtRest(page);
    await cell(page, 0, 0).click();
    return {
      arrowMs: percentile(await arrows(page), 95),
      ...(await typing(page)),
      sortMs: Math.max(...(await sorts(page))),
      filterMs: Math.max(...(await filters(page))),
      ...(await changeMany(page))
    };
  });
}
