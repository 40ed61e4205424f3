// What each release stored and sent must keep working in every later version.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { decoded, downloadOf, picture } from '../files/steps';
import { expect, test } from '../fixtures';
import { button, expectSync, field, link, logIn, rows, title } from '../steps';
import { replay } from './replay';
import { PERSON, SENT_FILE, UNSENT_FILE } from './scene';

const FIXTURES = join(import.meta.dirname, '../../fixtures');

async function exportOf(page) {
  await page.goto('/export');
  const downloading = page.waitForEvent('download');
  await button(page, 'Export everything as JSON').click();
  return JSON.parse(readFileSync(await (await downloading).path(), 'utf8')).records;
}

async function expectMaddysFiles(page) {
  await page.goto('/pets');
  await link(page, 'Maddy').click();
  expect(await decoded(picture(page, 'maddy.png'))).toEqual([8, 8]);
  expect((await downloadOf(link(page, 'card.pdf'))).bytes).toEqual(SENT_FILE);
}

for (const release of readdirSync(FIXTURES)) {
  const path = (name) => join(FIXTURES, release, name);
  const json = (name) => JSON.parse(readFileSync(path(name), 'utf8'));
  const hasFiles = existsSync(path('files'));

  test(`a device and a server from release ${release} carry on, with the edits that were waiting`, async ({
    newDevice,
    ownServer
  }) => {
    await ownServer.stop();
    for (const file of readdirSync(ownServer.data))
      rmSync(join(ownServer.data, file), { recursive: true });
    const database = gunzipSync(readFileSync(path('satchel.db.gz')));
    writeFileSync(join(ownServer.data, 'satchel.db'), database);
    if (hasFiles) cpSync(path('files'), join(ownServer.data, 'files'), { recursive: true });
    await ownServer.restart();

    // Without its cookie, which has expired by now.
    const baseURL = ownServer.url;
    const storageState = { cookies: [], origins: [{ ...json('device.json'), origin: baseURL }] };
    const old = await newDevice({ baseURL, storageState });
    await old.goto('/pets');
    await expect(rows(old)).toHaveText(['Maddy', 'Nona', 'Pip']);
    await expect(old.locator('[data-sync-state]')).toHaveText(
      `Logged out, ${hasFiles ? '3 changes and 1 file' : '2 changes'} waiting`
    );
    await old.goto('/songs/new');
    await expect(field(old, 'Name')).toHaveValue('Half typed');
    await logIn(old, PERSON);
    await expectSync(old, 'synced');

    const other = await newDevice({ baseURL });
    await logIn(other, PERSON);
    await link(other, 'Noor').click();
    await expect(link(other, '555 0199')).toBeVisible();
    if (hasFiles) {
      expect((await downloadOf(link(other, 'contract.pdf'))).bytes).toEqual(UNSENT_FILE);
      await expectMaddysFiles(other);
    }
    expect(await exportOf(other)).toEqual(expect.arrayContaining(json('export.json').records));

    const { space } = json('requests.json')
      .filter(({ path }) => path.endsWith('spaces.create'))
      .map(({ body }) => JSON.parse(body))[0];
    await other.goto(`/spaces/${space}/open?next=/pets`);
    await expect(rows(other)).toHaveText(['Goldie']);
    await other.goto('/u/ada');
    await other.getByRole('link', { name: 'Morning walk' }).click();
    await expect(title(other)).toHaveText('Morning walk');
  });

  test(`the requests of release ${release} get the same replies`, async ({ ownServer }) => {
    const exchanges = json('requests.json');
    expect(exchanges.length).toBeGreaterThan(5);
    await replay(ownServer.url, exchanges);
  });

  test(`an export from release ${release} imports whole`, async ({ page }) => {
    await page.goto('/import');
    await field(page, 'File').setInputFiles(path('export.json'));
    await button(page, 'Import').click();
    await expect(page.getByRole('button', { name: /^Undo/ })).toBeVisible();
    expect(new Set(await exportOf(page))).toEqual(new Set(json('export.json').records));
  });

  if (!hasFiles) continue;
  test(`an export with files from release ${release} imports whole`, async ({ page }) => {
    await page.goto('/import');
    await field(page, 'File').setInputFiles(path('export.zip'));
    await button(page, 'Import').click();
    await expect(page.getByRole('button', { name: /^Undo/ })).toBeVisible();
    await expectMaddysFiles(page);
  });
}
