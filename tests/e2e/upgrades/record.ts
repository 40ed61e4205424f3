// Writes what this version stores and sends to a folder of fixtures, which is never changed again:
//   RECORD=tests/fixtures/5 npx playwright test
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { png } from '../../support/files';
import { addField, choose } from '../definitions/steps';
import { addFiles, asFile, downloadOf } from '../files/steps';
import { expect, test } from '../fixtures';
import { accountOf, button, create, edit, expectSync, field, fill, link, made } from '../steps';
import { signUp, submit } from '../steps';
import { PERSON, SENT_FILE, UNSENT_FILE } from './scene';

const HEADERS = ['content-type', 'x-satchel-account', 'x-satchel-protocol'];

/** Returns what ends the recording, and gives its requests in the order of their replies. */
async function recordRequests(page) {
  const exchanges = [];
  await page.route('**/api/trpc/**', async (route, request) => {
    const response = await route.fetch();
    const { pathname, search } = new URL(request.url());
    const headers = Object.entries(request.headers()).filter(([name]) => HEADERS.includes(name));
    exchanges.push({
      method: request.method(),
      path: pathname + search,
      headers: Object.fromEntries(headers),
      body: request.postData() ?? undefined,
      reply: await response.json()
    });
    await route.fulfill({ response });
  });
  return () => page.unrouteAll({ behavior: 'wait' }).then(() => exchanges);
}

/** Through the page, so that it is recorded. */
const callInPage = (page, procedure, input, account) =>
  page.evaluate(
    async ([procedure, input, account]) => {
      const headers = {
        'content-type': 'application/json',
        'x-satchel-protocol': '1',
        'x-satchel-account': account
      };
      const body = JSON.stringify(input);
      await (await fetch(`/api/trpc/${procedure}`, { method: 'POST', headers, body })).json();
    },
    [procedure, input, account]
  );

test('record the fixtures of this version', async ({ newDevice, ownServer }) => {
  const folder = process.env.RECORD;
  expect(existsSync(folder), 'The fixtures of a release never change').toBe(false);
  const page = await newDevice({ baseURL: ownServer.url, serviceWorkers: 'allow' });
  const requests = await recordRequests(page);
  const open = (name) => page.getByRole('navigation').getByRole('link', { name }).first().click();

  await signUp(page, PERSON);
  await button(page, 'Load sample data').click();
  await open('Collections');
  await link(page, 'New list').click();
  await field(page, 'Books').check();
  await button(page, 'Create list').click();
  await link(page, 'New book').click();
  await fill(page, { Name: 'Care of Beagles', Status: 'Reading', Finished: '2024-03-31' });
  await submit(page);
  await open('Pets');
  await link(page, 'Fields').click();
  await addField(page, 'Kennel', 'Number');
  await addField(page, 'Handbook', 'Link to a record', () => choose(page, 'Links to', 'Books'));
  await page.getByRole('switch', { name: 'Breed' }).uncheck();
  await open('Pets');
  await choose(page, 'Sort by', 'Kennel');
  await button(page, 'Save view').click();
  await fill(page, { 'View name': 'By kennel' });
  await button(page, 'Save').click();
  await link(page, 'Maddy').first().click();
  await edit(page, { Colour: 'Tricolour', Kennel: '7', 'New book for Handbook': 'Old Dogs' });
  await open('Songs');
  await link(page, 'Blank Space').click();
  await button(page, 'Delete').click();
  await open('Playlists');
  await link(page, 'Morning walk').click();
  await button(page, 'Publish').click();
  await expect(button(page, 'Unpublish')).toBeVisible();
  await page.keyboard.press('Escape');
  await expectSync(page, 'synced');

  const { id } = await accountOf(page);
  const space = crypto.randomUUID();
  const mutations = [{ id: crypto.randomUUID(), ops: [made('pet', { name: 'Goldie' })] }];
  await callInPage(page, 'spaces.create', { space, name: 'Home' }, id);
  await callInPage(page, 'sync.push', { space, seen: null, mutations }, id);
  await open('Songs');
  await link(page, 'Jóga').click();
  await button(page, 'Favourite').click();
  await expect(button(page, 'Favourite')).toHaveAttribute('aria-pressed', 'true');
  await open('Export');
  const exported = (await downloadOf(button(page, 'Export everything as JSON'))).bytes;
  await expectSync(page, 'synced');
  const exchanges = await requests();

  // After the recording, which leaves out the requests that carry bytes.
  await open('Pets');
  await link(page, 'Maddy').first().click();
  await addFiles(page, asFile('maddy.png', png(8, 8)), asFile('card.pdf', SENT_FILE));
  await expect(link(page, 'card.pdf')).toBeVisible();
  await expectSync(page, 'synced');
  await open('Export');
  const zipped = (await downloadOf(button(page, 'Export everything with files'))).bytes;

  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
  await ownServer.stop();
  await create(page, 'owners', { Name: 'Noor', 'New pet name': 'Pip' });
  await edit(page, { Phone: '555 0199' });
  await addFiles(page, asFile('contract.pdf', UNSENT_FILE));
  await expect(link(page, 'contract.pdf')).toBeVisible();
  await page.goto('/songs/new');
  await fill(page, { Name: 'Half typed' });
  const [device] = (await page.context().storageState({ indexedDB: true })).origins;

  mkdirSync(folder, { recursive: true });
  const write = (name, content) => writeFileSync(join(folder, name), content);
  write('satchel.db.gz', gzipSync(readFileSync(join(ownServer.data, 'satchel.db'))));
  write('device.json', JSON.stringify({ ...device, origin: undefined }));
  write('requests.json', `[\n${exchanges.map((one) => JSON.stringify(one)).join(',\n')}\n]\n`);
  write('export.json', exported);
  write('export.zip', zipped);
  cpSync(join(ownServer.data, 'files'), join(folder, 'files'), { recursive: true });
});
