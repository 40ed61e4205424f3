import { expectAccessible } from './accessible';
import { expect, test } from './fixtures';
import { button, expectSync, field, fill, link, openWith, playlistOf, rows, title } from './steps';

const ADDRESS = '/playlists/mix';

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test('a song may be in a playlist twice, after a hint, and one copy can be removed', async ({
  page
}) => {
  await openWith(page, playlistOf('Mix', ['One', 'Two']), ADDRESS);
  await expect(page.getByText('2 songs · 6:40')).toBeVisible();
  await field(page, 'Add song').fill('on');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toHaveText('“One” is already in this playlist.');
  await expect(rows(page)).toHaveCount(2);
  await button(page, 'Add again').click();
  await expect(rows(page)).toHaveText(['One', 'Two', 'One']);
  await expect(page.getByText('3 songs · 10:00')).toBeVisible();

  await button(page, 'Remove One').first().click();
  await expect(rows(page)).toHaveText(['Two', 'One']);
  await expect(button(page, 'Remove Two')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(rows(page)).toHaveText(['One', 'Two', 'One']);
});

test('a playlist is created, described and duplicated, and the copy is its own', async ({
  page
}) => {
  await openWith(page, playlistOf('Mix', ['One', 'Two']), '/playlists/new');
  await fill(page, { Name: 'Empty' });
  await button(page, 'Create').click();
  await expect(page.getByText('No songs in it yet')).toBeVisible();

  await page.goto(`${ADDRESS}/edit`);
  await fill(page, { Description: 'For the car' });
  await button(page, 'Save').click();
  await button(page, 'Duplicate').click();
  await expect(title(page)).toHaveText('Mix (copy)');
  await expect(page.getByText('For the car')).toBeVisible();
  await button(page, 'Remove One').click();
  await expect(rows(page)).toHaveText(['Two']);
  await link(page, 'Two').click();
  await expect(rows(page)).toHaveText(['Mix', 'Mix (copy)']);
  await link(page, 'Mix').click();
  await expect(rows(page)).toHaveText(['One', 'Two']);
});

test('a song that is not there yet is created and added as one change', async ({ page }) => {
  await openWith(page, playlistOf('Mix', ['One']), ADDRESS);
  await page.context().setOffline(true);
  await field(page, 'Add song').fill('Harbour Light');
  await page.getByRole('option', { name: 'Create song “Harbour Light”' }).click();
  await expect(rows(page)).toHaveText(['One', 'Harbour Light']);
  await expect(page.locator('[data-sync-state]')).toContainText('1 change waiting');
  await page.context().setOffline(false);

  await field(page, 'Add song').fill('Typo');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Created “Typo” and added it to “Mix”.')).toBeVisible();
  await button(page, 'Undo').last().click();
  await expect(rows(page)).toHaveText(['One', 'Harbour Light']);
  await expectSync(page, 'synced');
  await page.goto('/songs');
  await expect(rows(page)).toHaveText(['Harbour Light', 'One']);
});

test('a short playlist has no filter and no "Move to top"', async ({ page }) => {
  await openWith(page, playlistOf('Mix', ['One', 'Two']), ADDRESS);
  await expect(button(page, 'Move up: Two')).toBeVisible();
  await expect(
    field(page, 'Filter this playlist').or(button(page, 'Move to top: Two'))
  ).toHaveCount(0);
});

test('a playlist of 300 has its actions at the top, a filter and "Move to top"', async ({
  page
}) => {
  await page.setViewportSize({ width: 360, height: 720 });
  const names = Array.from({ length: 300 }, (_, n) => `Song ${n + 1}`);
  await openWith(page, playlistOf('Mix', names), ADDRESS);
  for (const name of ['Duplicate', 'Export', 'Merge'])
    await expect(button(page, name)).toBeInViewport();

  await button(page, 'Move to top: Song 9').scrollIntoViewIfNeeded();
  await button(page, 'Move to top: Song 9').press('Enter');
  await expect(button(page, 'Move to top: Song 8')).toBeFocused();
  await expect(button(page, 'Move to top: Song 8')).toBeInViewport();
  await button(page, 'Undo').click();
  await expect(page.locator('[aria-posinset="9"] .name')).toHaveText('Song 9');

  await field(page, 'Filter this playlist').fill('nothing');
  await expect(page.getByText('No match')).toBeVisible();
  await field(page, 'Filter this playlist').fill('50');
  await expect(rows(page)).toHaveText(['Song 50', 'Song 150', 'Song 250']);
  await expect(page.locator('[data-number="250"]')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Move to top: Song 250').click();
  await button(page, 'Remove Song 150').click();
  await expect(rows(page)).toHaveText(['Song 250', 'Song 50']);

  await expectSync(page, 'synced');
  await page.reload();
  await expect(page.getByText('2 of 299')).toBeVisible();
  await field(page, 'Filter this playlist').clear();
  await expect(page.locator('[aria-posinset="1"] .name')).toHaveText('Song 250');
});

test('entries are reordered by buttons, keyboard, mouse and touch', async ({ newDevice }) => {
  const page = await newDevice({ hasTouch: true, viewport: { width: 360, height: 900 } });
  await openWith(page, playlistOf('Mix', [...'ABCD']), ADDRESS);
  await button(page, 'Move down: A').click();
  await expect(rows(page)).toHaveText([...'BACD']);
  await expect(button(page, 'Move down: A')).toBeFocused();

  await button(page, 'Reorder D').focus();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await expect(rows(page)).toHaveText([...'BDAC']);
  await expect(page.getByText('Moved to position 2 of 4.')).toBeAttached();
  await page.keyboard.press('End');
  await expect(rows(page)).toHaveText([...'BACD']);

  await button(page, 'Reorder B').dragTo(button(page, 'Reorder C'));
  await expect(rows(page)).toHaveText([...'ACBD']);

  const [from, to] = [
    await centreOf(button(page, 'Reorder D')),
    await centreOf(button(page, 'Reorder A'))
  ];
  const devtools = await page.context().newCDPSession(page);
  const touch = (type, touchPoints) =>
    devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', [from]);
  await touch('touchMove', [to]);
  await touch('touchEnd', []);
  await expect(rows(page)).toHaveText([...'DACB']);
  await expectSync(page, 'synced');
  await page.reload();
  await expect(rows(page)).toHaveText([...'DACB']);
});

test('a playlist of 2,000 renders only what is on screen, and reorders from end to end', async ({
  page
}) => {
  const names = Array.from({ length: 2_000 }, (_, n) => `Song ${n + 1}`);
  await openWith(page, playlistOf('Mix', names), ADDRESS);
  await expect(rows(page).first()).toHaveText('Song 1');
  expect(await rows(page).count()).toBeLessThan(40);

  await button(page, 'Reorder Song 1').press('End');
  await expect(page.locator('[aria-posinset="2000"] .name')).toHaveText('Song 1');
  await expect(button(page, 'Reorder Song 1')).toBeInViewport();
  await expect(button(page, 'Reorder Song 1')).toBeFocused();

  // Held at the top edge, a drag scrolls the page.
  const grip = await centreOf(button(page, 'Reorder Song 1'));
  await page.mouse.move(grip.x, grip.y);
  await page.mouse.down();
  await page.mouse.move(grip.x, 2);
  await expect(link(page, 'Song 1950')).toBeAttached();
  await page.mouse.move(grip.x, 300);
  await page.mouse.up();
  await expect(page.getByText(/^Moved to position 1\d{3} of 2000/)).toBeAttached();
  expect(await rows(page).count()).toBeLessThan(40);
});
