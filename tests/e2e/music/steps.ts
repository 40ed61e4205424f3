import { expect, type Page } from '@playwright/test';
import { asFile } from '../files/steps';
import { button, expectSync, field } from '../steps';

export const player = (page: Page) => page.getByRole('region', { name: 'Player' });

/** The page's own "Play", and not the player's. */
export const play = (page: Page) => button(page.getByRole('main'), 'Play').click();

export const audioState = (page: Page) =>
  page.locator('audio').evaluate(({ currentTime, paused, src }: HTMLAudioElement) => ({
    time: currentTime,
    paused,
    isStreamed: !src.startsWith('blob:'),
    title: navigator.mediaSession.metadata?.title
  }));

/** The song is in the player and on the lock screen, and its time goes on. */
export async function expectHeard(page: Page, title: string, more = {}) {
  await expect.poll(() => audioState(page)).toMatchObject({ title, paused: false, ...more });
  const { time } = await audioState(page);
  await page.waitForFunction((time) => document.querySelector('audio').currentTime !== time, time);
}

/** Imports the files and a playlist "Mix" of them, and ends on its page. */
export async function importMix(page: Page, files: Record<string, Buffer>) {
  await page.goto('/import');
  const list = Buffer.from(['#EXTM3U', ...Object.keys(files)].join('\n'));
  await field(page, 'File').setInputFiles(
    Object.entries({ ...files, 'Mix.m3u': list }).map(([name, bytes]) => asFile(name, bytes))
  );
  await button(page, 'Import').click();
  await expect(page.getByRole('button', { name: /^Undo/ })).toBeVisible();
  await page.goto('/playlists/mix');
}

export async function opened(page: Page, address: string) {
  await page.goto(address);
  await expectSync(page, 'synced');
}
