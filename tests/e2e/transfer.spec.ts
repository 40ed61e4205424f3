import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';
import type { Page } from '@playwright/test';
import { examples, workbook } from '../unit/transfer/examples';
import { expectAccessible } from './accessible';
import { expect, test } from './fixtures';
import {
  button,
  dialog,
  expectSync,
  field,
  installed,
  link,
  made,
  openWith,
  playlistOf,
  rows
} from './steps';

const choose = (page: Page, name: string, content = examples[name]) =>
  field(page, 'File').setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) });

const heading = (page: Page, name: string) => page.getByRole('heading', { name, exact: true });
const preview = (page: Page) => page.getByRole('region', { name: /^Preview/ });

async function importIt(page: Page) {
  await button(page, 'Import').click();
  await expect(heading(page, 'Imported')).toBeFocused();
}

async function downloaded(page: Page, name: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), 'utf8') };
}

test('a file is previewed, imported once however often, and undone after a reload', async ({
  page
}) => {
  await openWith(page, [made('song', { name: 'Mine' })], '/import');
  await choose(page, 'walk.m3u');
  await expect(preview(page)).toContainText('M3U playlist');
  await expect(preview(page)).toContainText('2 new songs');
  const first = preview(page).getByRole('listitem').first().locator('bdi').first();
  await field(page, 'Swap artist and title').check();
  await expect(first).toHaveText('Ada Quill');
  await field(page, 'Swap artist and title').uncheck();
  await expect(first).toHaveText('Ferry, Again');
  await importIt(page);
  await expectSync(page, 'synced');

  await choose(page, 'walk.m3u');
  await expect(preview(page)).toContainText('0 new songs 2 already there');
  await button(page, 'Import').click();
  await expect(page.getByText('Nothing was added.')).toBeVisible();
  await page.goto('/playlists/long-walk');
  await expect(rows(page)).toHaveText(['Ferry, Again', 'Harbour Radio', 'Ferry, Again']);

  await page.goto('/import');
  await button(page, 'Undo').click();
  await expect(heading(page, 'Undone')).toBeVisible();
  await expectSync(page, 'synced');
  await page.goto('/songs');
  await expect(rows(page)).toHaveText(['Mine']);
});

test('what is ambiguous is asked, and columns can be corrected', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 720 });
  await page.goto('/import');
  const table = 'Name;Sort;Species;Born\nM\xf8\xedsa;Pug;Dog;01/02/2020\n;Lab;Dog;\n';
  await choose(page, 'list.csv', Buffer.from(table, 'latin1'));
  await expect(preview(page)).toContainText('first in the date “01/02/2020” (row 2)');
  await expect(preview(page)).toContainText('Unnamed dog');
  await expect(button(page, 'Import')).toBeDisabled();
  await expectAccessible(page);

  await page.getByRole('button', { name: /^Day first/ }).click();
  await field(page, 'Date order').selectOption('month-first');
  await field(page, 'Encoding').selectOption('windows-1250');
  await field(page, 'Sort').selectOption('Breed');
  await importIt(page);
  await link(page, 'See pets').click();
  await link(page, 'Mřísa').click();
  await expect(page.getByRole('main')).toContainText(/Pug.*2 Jan\w* 2020/s);
});

test('files come in by drop, by paste and as a folder, and a bad one is refused', async ({
  page
}, info) => {
  await page.goto('/import');
  await choose(page, 'cut.xspf', examples['walk.xspf'].slice(0, -20));
  await expect(page.getByRole('main').getByRole('alert')).toContainText('damaged or cut short');

  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], 'walk.pls'));
    return data;
  }, examples['walk.pls']);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(preview(page)).toContainText('PLS playlist');

  await page.context().grantPermissions(['clipboard-write']);
  await page.evaluate(() => navigator.clipboard.writeText('Pet\tOwner\nRex\tAnn'));
  await page.keyboard.press('ControlOrMeta+v');
  await expect(preview(page)).toContainText('1 new owner');

  await button(page, 'Paste').click();
  await field(dialog(page), 'Text').fill(examples['names.txt']);
  await button(page, 'Preview').click();
  await expect(preview(page)).toContainText('3 new songs');

  mkdirSync(info.outputPath('Music/Ada'), { recursive: true });
  writeFileSync(info.outputPath('Music/Ada/Ada - Salt [folk].mp3'), '');
  await field(page, 'Folder').setInputFiles(info.outputPath('Music'));
  await expect(preview(page)).toContainText('1 new song');
  await importIt(page);
  await link(page, 'See songs').click();
  await expect(rows(page)).toHaveText(['Salt']);
});

test('a workbook goes in, out and is undone with the server down', async ({
  newDevice,
  ownServer
}) => {
  const page = await newDevice({ serviceWorkers: 'allow', baseURL: ownServer.url });
  await page.goto('/');
  await installed(page);
  await ownServer.stop();

  await page.goto('/import');
  const sheet = [
    ['Name', 'Microchip'],
    ['=Rex', [1234, 2]]
  ];
  await choose(page, 'pets.xlsx', workbook({ Pets: sheet }));
  await importIt(page);
  await link(page, 'See pets').click();
  const { name, text } = await downloaded(page, 'Export as CSV');
  expect(name).toBe('pets.csv');
  expect(text).toMatch(/^\ufeffName,Owner,.*\r\n'=Rex,,,,,,,'001234,,\r\n$/);

  await page.goBack();
  await button(page, 'Undo').click();
  await expect(heading(page, 'Undone')).toBeVisible();
  await page.goto('/export');
  await expect(page.getByText('Nothing to export yet')).toBeVisible();
});

test('workbooks of each format are read beside a bad one, by code that loads only then', async ({
  newDevice
}) => {
  const page = await newDevice({ timezoneId: 'Pacific/Auckland' });
  const loaded: string[] = [];
  page.context().on('request', (request) => loaded.push(request.url()));
  const hasReader = async () => {
    const scripts = loaded
      .filter((url) => url.includes('/workers/'))
      .map(async (url) => (await fetch(url)).text());
    return (await Promise.all(scripts)).some((code) => code.includes('SheetJS'));
  };
  await page.goto('/import');
  await choose(page, 'pets.csv');
  await expect(preview(page)).toContainText('2 new pets');
  expect(await hasReader()).toBe(false);

  const books = (['ods', 'xls', 'xlsx'] as const).map((bookType) => {
    const sheet = utils.aoa_to_sheet([
      ['Pet', 'Born'],
      [`Zoë 🐕 ${bookType}`, { t: 'n', v: 45_382, z: 'm/d/yy' }]
    ]);
    const buffer = write(utils.book_new(sheet, 'Pets'), { bookType, type: 'buffer' });
    return { name: `pets.${bookType}`, mimeType: '', buffer };
  });
  const cut = { ...books[1], name: 'cut.xls', buffer: books[1].buffer.subarray(0, 900) };
  await field(page, 'File').setInputFiles([cut, ...books]);
  await expect(preview(page)).toContainText('cut.xls It is a damaged workbook');
  expect(await hasReader()).toBe(true);
  await importIt(page);
  await link(page, 'See pets').click();
  await expect(rows(page)).toHaveText(['Zoë 🐕 ods', 'Zoë 🐕 xls', 'Zoë 🐕 xlsx']);
  await link(page, 'Zoë 🐕 xls').click();
  await expect(page.getByRole('main')).toContainText(/31 Mar\w* 2024/);
});

test('a playlist goes out in three formats, and everything into another account', async ({
  page,
  newDevice
}) => {
  const owner = made('owner', { name: 'Zoë', notes: 'Two\nlines' });
  const pet = made('pet', { name: 'Lucky', owner: owner.id, microchips: ['0012'] });
  const ops = [owner, pet, { op: 'delete', id: owner.id }, ...playlistOf('R&B', ['B', 'A'])];
  await openWith(page, ops, '/export');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectAccessible(page);
  expect(await downloaded(page, 'M3U8')).toEqual({
    name: 'R&B.m3u8',
    text: '#EXTM3U\n#PLAYLIST:R&B\n#EXTINF:200,B\nB\n#EXTINF:200,A\nA\n'
  });
  expect((await downloaded(page, 'XSPF')).text).toMatch(/R&amp;B.*<title>B<.*<title>A</s);
  expect((await downloaded(page, 'CSV')).text).toMatch(/\nB,.*0:03:20,,R&B\r\nA,/);
  const original = await downloaded(page, 'Export everything as JSON');

  const other = await newDevice();
  await openWith(other, [], '/import');
  await choose(other, original.name, original.text);
  await importIt(other);
  await expectAccessible(other);
  await expectSync(other, 'synced');
  await other.goto('/export');
  const copy = await downloaded(other, 'Export everything as JSON');
  const recordsIn = ({ text }) => new Set(JSON.parse(text).records);
  expect(recordsIn(original).size).toBe(7);
  expect(recordsIn(copy)).toEqual(recordsIn(original));
});
