import { expect, test } from './fixtures';
import {
  button,
  create,
  expectSync,
  field,
  fill,
  followLink,
  link,
  made,
  openWith,
  push,
  rows,
  submit,
  title
} from './steps';

test('sample data loads on first use, without an account, and goes in one step', async ({
  page
}) => {
  await page.goto('/');
  await expectSync(page, 'local');
  await button(page, 'Load sample data').dblclick();
  await link(page, 'Sophie').click();
  await expect(rows(page)).toHaveText(['Maddy', 'Nona']);
  await page.goBack();
  await expect(link(page, '4 songs')).toBeVisible();
  await button(page, 'Remove sample data').click();
  await expect(button(page, 'Load sample data')).toBeVisible();
  await page.goto('/trash');
  await expect(page.getByText('The trash is empty')).toBeVisible();
});

test('an empty list says what to do, and an unknown address helps on', async ({ page }) => {
  await page.goto('/pets');
  await followLink(page, 'New pet');
  await page.goto('/songs/never-written');
  await link(page, 'See all songs').click();
  await expect(page.getByText('No songs yet')).toBeVisible();
  await page.goto('/nowhere');
  await link(page, 'Go home').click();
  await expect(title(page)).toHaveText('Welcome to Satchel');
});

test('search opens on Ctrl-K and finds as you type, blind to case and accents', async ({
  page
}) => {
  const artist = made('artist', { name: 'Björk' });
  const others = [made('pet', { name: 'BJORN' }), made('owner', { name: 'Anna' })];
  await openWith(page, [artist, made('song', { name: 'Jóga', artist: artist.id }), ...others]);
  await page.keyboard.press('ControlOrMeta+k');
  await expect(field(page, 'Search')).toBeFocused();
  await page.keyboard.type('bjør');
  await expect(rows(page)).toHaveText(['BJORN', 'Jóga', 'Björk']);
  await page.keyboard.type('k JOGA');
  await expect(rows(page)).toHaveText(['Jóga']);
  await expect(page).toHaveURL(/JOGA$/);
  await page.keyboard.press('Enter');
  await expect(title(page)).toHaveText('Jóga');
  await page.goBack();
  await expect(field(page, 'Search')).toHaveValue('bjørk JOGA');
});

test('a search result keeps the focus when another arrives above it', async ({ page }) => {
  const pets = ['Rex B', 'Rex C'].map((name) => made('pet', { name }));
  await openWith(page, pets, '/search');
  await field(page, 'Search').fill('rex');
  await expect(rows(page)).toHaveCount(2);
  await page.keyboard.press('ArrowDown');
  await push(page, [made('pet', { name: 'Rex A' })]);
  await expect(rows(page)).toHaveText(['Rex A', 'Rex B', 'Rex C']);
  await page.keyboard.press('Enter');
  await expect(title(page)).toHaveText('Rex B');
});

test('a link opens in the same tab without a reload, or with Ctrl in another', async ({ page }) => {
  await create(page, 'pets', { Name: 'Maddy' });
  await page.evaluate(() => (globalThis.isSamePage = true));
  const opening = page.context().waitForEvent('page');
  await link(page, 'Edit').click({ modifiers: ['ControlOrMeta'] });
  await expect(field(await opening, 'Name')).toHaveValue('Maddy');
  await expect(title(page)).toHaveText('Maddy');

  await page.getByRole('navigation').getByRole('link', { name: 'Search' }).first().click();
  await expect(field(page, 'Search')).toBeFocused();
  await page.goBack();
  await expect(title(page)).toHaveText('Maddy');
  expect(await page.evaluate(() => globalThis.isSamePage)).toBe(true);
});

test('a list keeps its filter and order in the address, and its place on Back', async ({
  page
}) => {
  const songs = Array.from({ length: 600 }, (_, n) =>
    made('song', { name: `${n % 2 ? 'Odd' : 'Even'} ${n}`, year: 2_000 - n })
  );
  await openWith(page, songs, '/songs');
  await expect(rows(page).nth(1)).toHaveText('Even 2');
  await field(page, 'Filter songs').fill('odd');
  await field(page, 'Sort by').selectOption('Year');
  await expect(page).toHaveURL('/songs?q=odd&sort=year');
  await page.reload();
  await expect(rows(page).first()).toHaveText('Odd 599');
  await expect(page.getByText('300 of 600 songs')).toBeVisible();

  await page.evaluate(() => scrollTo(0, 150 * 64));
  await expect(link(page, 'Odd 297')).toBeInViewport();
  await followLink(page, 'Odd 297');
  await page.goBack();
  await expect(link(page, 'Odd 297')).toBeInViewport();
  expect(await page.evaluate(() => scrollY)).toBe(150 * 64);
  await button(page, 'Reverse order').click();
  await expect(rows(page).first()).toHaveText('Odd 1');
});

test('a half-filled form survives a reload and the app closing, but not saving or cancelling', async ({
  page
}) => {
  await create(page, 'pets', { Name: 'Maddy' });
  await page.goto('/owners/new');
  await fill(page, { Name: 'Sop', Notes: 'Line one\nLine two' });
  await field(page, 'Maddy').check();
  await page.reload();
  await expect(field(page, 'Name')).toHaveValue('Sop');

  const again = await page.context().newPage();
  await page.close();
  await again.goto('/owners/new');
  await expect(field(again, 'Notes')).toHaveValue('Line one\nLine two');
  await submit(again);
  await expect(rows(again)).toHaveText(['Maddy']);

  await link(again, 'Edit').click();
  await fill(again, { Name: 'Never mind' });
  await button(again, 'Cancel').click();
  await link(again, 'Edit').click();
  await expect(field(again, 'Name')).toHaveValue('Sop');
  await again.goto('/owners/new');
  await expect(field(again, 'Name')).toHaveValue('');
});

test('a double tap on Save creates one record', async ({ page }) => {
  await page.goto('/owners/new');
  await fill(page, { Name: 'Sophie', 'New pet name': 'Maddy' });
  await button(page, 'Create Owner').evaluate((save) => (save.click(), save.click()));
  await expect(rows(page)).toHaveText(['Maddy']);
  await page.goto('/owners');
  await expect(rows(page)).toHaveText(['Sophie']);
});

test('a half-typed date is named, not dropped', async ({ page }) => {
  await page.goto('/pets/new');
  await fill(page, { Name: 'Maddy' });
  await field(page, 'Birth date').pressSequentially('0102');
  await button(page, 'Create Pet').click();
  await expect(field(page, 'Birth date')).toHaveAccessibleDescription(
    'Birth date must be a whole date that exists.'
  );
});

test('a record is made and deleted with the keyboard alone', async ({ page }) => {
  const tabTo = async (target) => {
    await expect(target).toBeVisible();
    for (let presses = 0; presses < 40; presses++) {
      if (await target.evaluate((one) => one === document.activeElement)) break;
      await page.keyboard.press('Tab');
    }
    await expect(target).toBeFocused();
  };
  await page.goto('/');
  await tabTo(page.getByRole('link', { name: 'Skip to content' }));
  await page.keyboard.press('Enter');
  await tabTo(link(page, 'New pet'));
  await page.keyboard.press('Enter');
  await tabTo(field(page, 'Name'));
  await page.keyboard.type('Pip\n');
  await tabTo(button(page, 'Add weigh-in'));
  await page.keyboard.press('Enter');
  await expect(field(page, 'Weight')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Add weigh-in')).toBeFocused();
  await tabTo(button(page, 'Delete'));
  await page.keyboard.press('Enter');
  await expect(page.getByText('No pets yet')).toBeVisible();
});
