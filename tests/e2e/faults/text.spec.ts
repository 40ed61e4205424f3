import { button, dialog, field, openWith, rows, submit, title } from '../steps';
import { expect, test } from './fixtures';
import { add, disconnect, indicator, onServer, open, reconnect } from './steps';

const MARKUP = `<img src=x onerror="throw 1"><b id=made>'"&amp;\${1}{1}`;

test('markup, quotes, script links and __proto__ stay text on every page and on the server', async ({
  connect
}) => {
  const device = await connect();
  const { page } = device;
  const expectText = async (text: string) => {
    await expect(page.getByRole('main')).toContainText(text);
    await expect(page.locator('#made, [onerror], [href^="javascript:" i]')).toHaveCount(0);
  };
  await openWith(page, []);
  await disconnect(device);
  const Location = 'JavaScript:throw 1';
  await add(page, 'song', {
    Name: MARKUP,
    'Artist Name': '__proto__',
    'New genre': 'constructor',
    Album: MARKUP,
    Location
  });
  await expect(title(page)).toHaveText(MARKUP);
  await expectText(Location);
  await indicator(page).click();
  await expectText(`New song “${MARKUP}”`);
  await reconnect(device);
  expect(await onServer(page, 'song')).toMatchObject([
    { name: MARKUP, album: MARKUP, location: Location }
  ]);

  await page.goto('/search?q=__proto__');
  await rows(page).getByText('__proto__').click();
  await expect(title(page)).toHaveText('__proto__');
  await expectText('constructor');
  await rows(page).getByText(MARKUP).click();
  await expect(title(page)).toHaveText(MARKUP);
  await button(page, 'Delete').click();
  await expect(button(page, 'Undo')).toBeVisible();
  await open(page, 'Trash');
  await button(page, 'Delete for good').click();
  await expect(dialog(page)).toContainText(MARKUP);
  await expectText(MARKUP);
});

test('a character that cannot be stored is named beside its field', async ({ page }) => {
  await page.goto('/owners/new');
  await field(page, 'Name').fill('Sophie');
  for (const [label, code, problem] of [
    ['Notes', 0, /NUL character/],
    ['Address', 0xd800, /half of a character/],
    ['New pet name', 0, /NUL character/]
  ] as const) {
    // Neither can be typed, but both can be pasted.
    await field(page, label).evaluate((box: HTMLInputElement, unit) => {
      box.value = `a${String.fromCharCode(unit)}b`;
      box.dispatchEvent(new Event('input', { bubbles: true }));
    }, code);
    await button(page, 'Create Owner').click();
    await expect(field(page, label)).toHaveAccessibleDescription(problem);
    await expect(field(page, label)).toBeFocused();
    await field(page, label).clear();
  }
  await submit(page);
});
