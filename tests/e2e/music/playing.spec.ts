import { taggedTone, tone } from '../../support/audio';
import { noise, png } from '../../support/files';
import { expectAccessibleAnywhere } from '../accessible';
import { asFile } from '../files/steps';
import { expect, test } from '../fixtures';
import { button, create, field, followLink, installed, link, rows, title } from '../steps';
import { audioState, expectHeard, importMix, play, player } from './steps';

const long = (...names: string[]) =>
  Object.fromEntries(names.map((name) => [`${name}.wav`, taggedTone(name, 100)]));
const queue = (page) => page.locator('[aria-posinset] .label');

test('a folder’s songs play offline one after another, across pages and a reload', async ({
  newDevice,
  ownServer
}) => {
  const page = await newDevice({ baseURL: ownServer.url, serviceWorkers: 'allow' });
  await page.goto('/');
  await installed(page);
  await ownServer.stop();
  const album = (TRCK) => ({ TALB: 'First', TRCK, APIC: png(600, 600) });
  await importMix(page, {
    'a.wav': taggedTone('Short', 1, album('2')),
    'b.wav': taggedTone('Long', 100, album('1'))
  });
  await play(page);
  await expectHeard(page, 'Long');
  await expect
    .poll(() => page.evaluate(() => navigator.mediaSession.metadata.artwork.length))
    .toBe(1);

  await page.getByRole('link', { name: 'Albums' }).click();
  await expect(page.getByRole('main').getByRole('img')).toHaveCount(1);
  await link(page, 'First').click();
  await expect(rows(page)).toHaveText(['Long', 'Short']);
  await expectHeard(page, 'Long');
  await expectAccessibleAnywhere(page);

  await player(page).getByRole('link').click();
  await field(page, 'Position').fill('60');
  await expect.poll(async () => (await audioState(page)).time).toBeGreaterThan(60);
  await button(page, 'Pause').click();
  await expectAccessibleAnywhere(page);
  const { time } = await audioState(page);

  await page.reload();
  await expect(queue(page)).toHaveText(['Short', 'Long']);
  await button(page, 'Play').click();
  await expectHeard(page, 'Long');
  expect((await audioState(page)).time).toBeGreaterThan(time - 1);
  await field(page, 'Position').fill('99');
  await expect(button(page, 'Play')).toBeVisible();
  await expect(link(page, 'Short')).toBeVisible();
});

test('the queue is reordered, shuffled and repeated, also by keyboard', async ({ page }) => {
  await importMix(page, long('A', 'B', 'C', 'D'));
  await button(page, 'Play from B').click();
  await expectHeard(page, 'B');
  await followLink(page, 'D');
  await button(page, 'Play next').click();
  await player(page).getByRole('link').click();
  await expect(queue(page)).toHaveText(['A', 'B', 'D', 'C', 'D']);
  await button(page, 'Reorder A').press('End');
  await button(page, 'Remove D').first().click();
  await expect(queue(page)).toHaveText(['B', 'C', 'D', 'A']);

  await page.keyboard.press('Shift+N');
  await expectHeard(page, 'C');
  await button(page, 'Shuffle').click();
  await expect(queue(page).first()).toHaveText('C');
  await button(page, 'Shuffle').click();
  await expect(queue(page)).toHaveText(['B', 'C', 'D', 'A']);

  await button(page, 'Repeat: off').click();
  await page.getByRole('button', { name: 'A Ada', exact: true }).click();
  await button(page, 'Next').click();
  await expectHeard(page, 'B');
  await button(page, 'Repeat: all').click();
  await field(page, 'Position').fill('99');
  await expect.poll(async () => (await audioState(page)).time).toBeLessThan(50);
  await expectHeard(page, 'B');

  await title(page).click();
  await page.keyboard.press('Space');
  await expect.poll(() => audioState(page)).toMatchObject({ paused: true });
  await button(page, 'Stop and clear').click();
  await page.goto('/songs');
  await expect(rows(page)).toHaveCount(4);
  await expect(player(page)).toBeHidden();
});

test('only one tab plays, and a saved view, an artist and a genre play too', async ({ page }) => {
  await importMix(page, {
    ...long('A'),
    'b.wav': taggedTone('B', 100, { TPE1: 'Bob', TCON: 'Folk' })
  });
  await page.goto('/artists/ada');
  await play(page);
  await expectHeard(page, 'A');
  const other = await page.context().newPage();
  await other.goto('/genres/folk');
  await play(other);
  await expectHeard(other, 'B');
  await expect(button(player(page), 'Play')).toBeVisible();
  expect(await audioState(page)).toMatchObject({ paused: true });

  await page.goto('/songs?q=bob&sort=artist');
  await button(page, 'Save view').click();
  await field(page, 'View name').fill('By Bob');
  await button(page, 'Save').click();
  await play(page);
  await expectHeard(page, 'B');
  await expect(button(player(other), 'Play')).toBeVisible();
});

test('audio is added on a song’s page, what cannot be decoded is skipped, and a link opens', async ({
  page,
  baseURL
}) => {
  await importMix(page, { 'Odd.wav': Buffer.alloc(0), ...long('Fine') });
  await followLink(page, 'Odd');
  await field(page, 'Add audio').setInputFiles(asFile('notes.txt', noise(9)));
  await expect(page.getByText('It is not an audio file.')).toBeVisible();
  await field(page, 'Add audio').setInputFiles(asFile('odd.wma', noise(9_000)));
  await expect(link(page, 'odd.wma')).toBeVisible();
  await followLink(page, 'Mix');
  await play(page);
  await expect(
    page.getByText('“Odd” was skipped. This browser cannot play its format')
  ).toBeVisible();
  await expectHeard(page, 'Fine');

  await followLink(page, 'Odd');
  await field(page, 'Add audio').setInputFiles(asFile('odd.wav', tone(100)));
  await expect(link(page, 'odd.wav')).toBeVisible();
  await play(page);
  await expectHeard(page, 'Odd');

  await create(page, 'songs', { Name: 'Linked', Location: `${baseURL}/healthz` });
  const opening = page.context().waitForEvent('page');
  await play(page);
  await expect(await opening).toHaveURL(/healthz$/);
});

test('the preview offers to take only the details', async ({ page }) => {
  await page.goto('/import');
  await field(page, 'File').setInputFiles(asFile('a.wav', taggedTone('One', 100)));
  await expect(page.getByLabel('Keep the audio (1.6 MB)')).toBeChecked();
  await field(page, 'Only the details').check();
  await expect(page.getByText('Adds 1 artist, 1 song.')).toBeVisible();
  await button(page, 'Import').click();
  await expect(page.getByRole('button', { name: /^Undo/ })).toBeVisible();
  await page.goto('/songs/one');
  await expect(field(page, 'Add audio')).toBeAttached();
  await expect(button(page, 'Play')).toBeHidden();
});
