import { taggedTone, tone } from '../../support/audio';
import { hashOf } from '../../support/files';
import { asFile } from '../files/steps';
import { expect, test } from '../fixtures';
import {
  button,
  expectSync,
  field,
  followLink,
  installed,
  logIn,
  made,
  openWith,
  rows,
  shareSpace,
  signUp
} from '../steps';
import { audioState, expectHeard, importMix, opened, play, player } from './steps';

test('a member streams a song by range, past the service worker, and a visitor gets no audio', async ({
  page,
  newDevice
}) => {
  const member = await newDevice({ serviceWorkers: 'allow' });
  const { space } = await shareSpace(page, [[member, 'viewer']]);
  const files = { 'a.wav': taggedTone('One', 600), 'b.wav': taggedTone('Two', 100) };
  await importMix(page, files);
  await button(page, 'Publish').click();
  const address = await page.locator('a[href*="/u/"]').first().getAttribute('href');
  await expectSync(page, 'synced');

  await installed(member);
  await opened(member, '/playlists/mix');
  const streaming = member.waitForResponse(
    (response) => response.request().resourceType() === 'media'
  );
  await play(member);
  const response = await streaming;
  expect([response.status(), response.fromServiceWorker()]).toEqual([206, false]);
  await expectHeard(member, 'One', { isStreamed: true });
  await player(member).getByRole('link').click();
  const fetched = member.waitForResponse(new RegExp(hashOf(files['b.wav'])));
  await field(member, 'Position').fill('550');
  await expect.poll(async () => (await audioState(member)).time).toBeGreaterThan(550);
  await fetched;
  await field(member, 'Position').fill('599');
  await expectHeard(member, 'Two');

  const visitor = await newDevice();
  const hash = hashOf(files['a.wav']);
  expect(await (await visitor.goto(address)).text()).toMatch(/One/);
  expect(await visitor.content()).not.toContain(hash);
  expect(
    (await visitor.request.get(`/api/files/${space}/${hash}?x-satchel-protocol=1`)).status()
  ).toBe(401);
});

test('an account’s first song plays from its own page', async ({ page }) => {
  await openWith(page, [made('song', { name: 'One' })], '/songs/one');
  await field(page, 'Add audio').setInputFiles(asFile('one.wav', tone(100)));
  await play(page);
  await expectHeard(page, 'One');
  await page.reload();
  await expect(player(page)).toContainText('One');
});

test('a kept playlist follows changes, and offline the rest is dimmed and skipped', async ({
  newDevice,
  ownServer
}) => {
  const [first, second] = [
    await newDevice({ baseURL: ownServer.url }),
    await newDevice({ baseURL: ownServer.url, serviceWorkers: 'allow' })
  ];
  const person = await signUp(first);
  await importMix(
    first,
    Object.fromEntries(['A', 'B', 'C'].map((name) => [`${name}.wav`, taggedTone(name, 100)]))
  );
  for (const name of ['B', 'C']) await button(first, `Remove ${name}`).click();
  await expect(rows(first)).toHaveText(['A']);
  await expectSync(first, 'synced');

  await logIn(second, person);
  await opened(second, '/playlists/mix');
  await field(second, 'Keep on this device').check();
  await expect(second.getByText('1 song on this device, 1.6 MB')).toBeVisible();
  await field(first, 'Add song').fill('C');
  await first.getByRole('option', { name: /^C\b/ }).click();
  await expect(second.getByText('2 songs on this device, 3.2 MB')).toBeVisible();
  await installed(second);
  await second.goto('/sync');
  await expect(button(second, 'Free up space')).toBeHidden();

  await ownServer.stop();
  await second.goto('/songs');
  await expect(button(second, 'B cannot play now')).toBeVisible();
  await play(second);
  await expectHeard(second, 'A', { isStreamed: false });
  await button(second, 'Next').click();
  await expectHeard(second, 'C', { isStreamed: false });
  await button(second, 'B cannot play now').click();
  await expect(second.getByText('“B” cannot play. It is not on this device')).toBeVisible();
});

test('favourites sync, and plays on two offline devices both count', async ({
  page,
  newDevice
}) => {
  const other = await newDevice();
  const person = await signUp(page);
  await importMix(page, {
    'a.wav': taggedTone('A', 1),
    'b.wav': taggedTone('B', 1),
    'c.wav': taggedTone('C', 1)
  });
  await expectSync(page, 'synced');
  await logIn(other, person);
  await opened(other, '/playlists/mix');
  await field(other, 'Keep on this device').check();
  await expect(other.getByText('3 songs on this device')).toBeVisible();

  for (const device of [page, other]) {
    await device.route('**/api/**', (route) => route.abort());
    await followLink(device, 'A');
    await play(device);
    await expect(device.getByText('Song · played 1 time')).toBeVisible();
  }
  await button(page, 'Favourite').click();
  await expect(button(page, 'Favourite')).toHaveAttribute('aria-pressed', 'true');
  await page.goto('/songs/c');
  await play(page);
  await expect(page.getByText('Song · played 1 time')).toBeVisible();
  for (const device of [page, other]) {
    await device.unrouteAll();
    await opened(device, '/songs/a');
  }
  await expect(page.getByText('Song · played 2 times')).toBeVisible();
  await other.goto('/songs');
  await button(other, 'Recently played').click();
  await expect(rows(other)).toHaveText(['C', 'A']);
  const sort = other.getByLabel('Sort by');
  await expect(sort.locator('option:checked')).toHaveText('Last played');
  await button(other, 'Table').click();
  await expect(other.getByRole('gridcell', { name: /^[AC]$/ })).toHaveText(['C', 'A']);
  await button(other, 'List').click();
  await button(other, 'Reverse order').click();
  await expect(rows(other)).toHaveText(['A', 'C']);
  await sort.selectOption('A to Z');
  await expect(rows(other)).toHaveText(['C', 'A']);
  await button(other, 'Favourites').click();
  await expect(rows(other)).toHaveText(['A']);
  await expect(sort.locator('option:checked')).toHaveText('A to Z');

  await other.goto('/account');
  await expect(player(other)).toBeVisible();
  await button(other, 'Log out').click();
  await expect(player(other)).toBeHidden();
});
