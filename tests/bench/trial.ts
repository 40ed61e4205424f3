import assert from 'node:assert/strict';
import type { Page } from '@playwright/test';
import type { RemoteAccount } from './account';
import { songsIn, type Item } from './library';
import type { Profile } from './profile';
import { median } from './statistics';

export interface Entrant {
  /**
   * Defines the functions `firstSync(setup)` and `open(setup)`, which return how many songs a query
   * then finds, `edit(id, year)`, and perhaps `drain(setup)`, which sends the waiting edits,
   * and `settle()`, which waits for what is stored later.
   */
  readonly script: string;
  readonly url: string;
  /** What its functions are given. */
  readonly setup: unknown;
  readonly account?: RemoteAccount;
}

/** Calls one of the contender's functions, timed inside the page. */
export const timed = (page: Page, name: string, ...args: unknown[]) =>
  page.evaluate(
    async ([name, args]) => {
      const start = performance.now();
      const result = await globalThis.contender[name](...args);
      return { ms: performance.now() - start, result };
    },
    [name, args]
  );

/**
 * Edits these songs one after another. Returns the time per edit of each `together` of them, since
 * the page's clock counts only tenths of a millisecond.
 */
export const editEach = (page: Page, songs: Item[], together = 1) =>
  page.evaluate(
    async ([ids, together]) => {
      const times = [];
      while (ids.length) {
        const start = performance.now();
        for (const id of ids.splice(0, together)) await globalThis.contender.edit(id, 2026);
        times.push((performance.now() - start) / together);
      }
      return times;
    },
    [songs.map(({ id }) => id), together]
  );

/** A first sync, a restart of the browser, and some edits. The page is left open. */
export async function trial(profile: Profile, entrant: Entrant, items: Item[], edits: number) {
  const songs = songsIn(items);
  let page: Page;
  const inNewBrowser = async (name: string) => {
    page = await profile.start(entrant.url, entrant.account);
    await page.evaluate(entrant.script);
    const { ms, result } = await timed(page, name, entrant.setup);
    assert.equal(result, songs.length);
    return ms;
  };
  const firstSync = await inNewBrowser('firstSync');
  await page.evaluate(() => globalThis.contender.settle?.());
  const open = await inNewBrowser('open');
  if (!edits) return { page, figures: { firstSync, open } };
  const edit = median(await editEach(page, songs.slice(0, edits), edits % 10 ? 1 : 10));
  return { page, figures: { firstSync, open, edit } };
}
