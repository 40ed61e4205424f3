import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { taggedTone } from '../../support/audio';
import { expectAccessibleAnywhere } from '../accessible';
import { expectHeard, importMix, play } from '../music/steps';
import {
  button,
  expectSync,
  field,
  installed,
  link,
  logIn,
  made,
  openWith,
  rows,
  signUp,
  submit,
  title
} from '../steps';
import { expect, test } from './fixtures';
import { drop, EVERYTHING, html, Network, PUSH } from './network';
import {
  add,
  announce,
  indicator,
  keepRequesting,
  onOldWorkerWoken,
  open,
  reconnect
} from './steps';

const PAGES = new URL('../../../build/app/client/_app/immutable/nodes', import.meta.url);

/** Makes the server look like a newer build: it has another version, and every script a new name. */
async function deploy(network: Network, server: string) {
  const read = async (path: string) => (await fetch(server + path)).text();
  const { version } = JSON.parse(await read('/_app/version.json'));
  const renamed = (text: string) =>
    text.replace(/\.js\b(?<=\/[\w.-]+)(?<!service-worker\.js)/g, '.next.js');
  const hash = (text: string) => createHash('sha256').update(text).digest('base64');
  const [, script] = /<script>(.*?)<\/script>/s.exec(await read('/shell'));
  network.fail(/^\/_app\/.*(?<!\.next)\.js$/, html(404));
  network.rewrite = {
    path: (path) => path.replace('.next.js', '.js'),
    text: (text) =>
      renamed(text)
        .replaceAll(version, `${version}1`)
        .replaceAll(hash(script), hash(renamed(script)))
  };
}

/** The whole app is fetched first, file by file, which can take longer than `expect` waits. */
const updateOffered = (page) => button(page, 'Update').waitFor();

const isNewVersion = (page) => page.evaluate(() => document.body.innerHTML.includes('.next.js'));

test('a new version is offered, not forced, and costs neither an open form nor a waiting edit', async ({
  connect,
  server
}) => {
  const device = await connect({ serviceWorkers: 'allow' });
  const { page, network } = device;
  await openWith(page, [made('genre', { name: 'Pop' })]);
  await installed(page);
  network.fail(PUSH, drop);
  await add(page, 'pet', { Name: 'Waiting' });

  // The first attempt at the download meets a hotel's login page, which must not be kept.
  await deploy(network, server.url);
  let isInHotel = true;
  network.fail(/\/nodes\/.*\.next\.js/, (response, pass) =>
    isInHotel ? html(200)(response, pass) : pass()
  );
  const outcome = await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    await new Promise((resolve) => installing.addEventListener('statechange', resolve));
    return installing.state;
  });
  expect(outcome).toBe('redundant');
  isInHotel = false;
  await announce(page, 'online');
  await updateOffered(page);

  const other = await page.context().newPage();
  await other.goto('/owners/new');
  await field(other, 'Name').fill('Sophie');
  await open(page, 'Songs');
  await link(page, 'New song').first().click();
  await field(page, 'Name').fill('Half typed');
  await field(page, 'Pop').check();
  expect(await isNewVersion(page)).toBe(false);
  await expectAccessibleAnywhere(page);

  await Promise.all([page.waitForEvent('load'), button(page, 'Update').click()]);
  await expect(field(page, 'Name')).toHaveValue('Half typed');
  await expect(field(page, 'Pop')).toBeChecked();
  await expect(indicator(page)).toContainText('1 change waiting');
  await expect(button(page, 'Update')).toHaveCount(0);
  expect(await isNewVersion(page)).toBe(true);

  // The other tab goes on with the old version, whose files the server no longer has.
  expect(await isNewVersion(other)).toBe(false);
  network.fail(EVERYTHING, drop);
  await submit(other);
  await expect(title(other)).toHaveText('Sophie');
  expect(await isNewVersion(other)).toBe(false);
  await expect(button(other, 'Update')).toBeVisible();
  await reconnect(device);
});

test('an update goes through although requests wake the old worker as it stops', async ({
  connect,
  server
}) => {
  const { page, network } = await connect({ serviceWorkers: 'allow' });
  await page.goto('/');
  await installed(page);
  await deploy(network, server.url);
  await announce(page, 'online');
  await updateOffered(page);

  const endRequests = await keepRequesting(page);
  await onOldWorkerWoken(page, endRequests);
  await Promise.all([page.waitForEvent('load'), button(page, 'Update').click()]);
  expect(await isNewVersion(page)).toBe(true);
});

test('an update waits for the music, even when another tab takes it', async ({
  connect,
  server
}) => {
  const { page, network } = await connect({ serviceWorkers: 'allow' });
  await importMix(page, { 'a.wav': taggedTone('Long', 300) });
  await installed(page);
  await play(page);
  await expectHeard(page, 'Long');
  // In this order, since a browser joins a check for updates to one that a page's load has begun.
  await deploy(network, server.url);
  const other = await page.context().newPage();
  await other.goto('/songs');
  await expect(title(other)).toHaveText('Songs');
  await announce(other, 'online');
  await updateOffered(other);
  await Promise.all([other.waitForEvent('load'), button(other, 'Update').click()]);

  for (const name of ['Albums', 'Trash', 'Export']) {
    await open(page, name);
    await expect(title(page)).toHaveText(name);
  }
  await expectHeard(page, 'Long');
  expect(await isNewVersion(page)).toBe(false);
  await expect(button(page, 'Update')).toBeHidden();
  await button(page, 'Pause').click();
  await expect(button(page, 'Update')).toBeVisible();
});

test('on plain http, login and sync work, an open tab works offline, and the app says what installing needs', async ({
  newDevice,
  server
}) => {
  const network = await Network.to(server.url);
  try {
    const page = await newDevice({
      baseURL: 'http://satchel.test',
      proxy: { server: network.url },
      serviceWorkers: 'allow'
    });
    await page.goto('/more');
    const lacks = () =>
      [navigator.serviceWorker, navigator.locks, crypto.randomUUID].map((one) => typeof one);
    expect(await page.evaluate(lacks)).toEqual(['undefined', 'undefined', 'undefined']);
    await expect(page.getByText('Installing needs https')).toContainText('Caddy');
    await expect(page.getByText('will start with empty storage')).toContainText(
      'sign up or export them first'
    );
    await expectAccessibleAnywhere(page);

    // Every page's code is fetched ahead of need, except that of the public pages.
    const pages = readdirSync(PAGES).filter((name) => name.endsWith('.js'));
    const drawnByServer = readdirSync('src/routes/(public)', { recursive: true }).filter((name) =>
      /\+\w+\.svelte$/.test(String(name))
    );
    await expect
      .poll(() => network.sent(/\/nodes\//).length)
      .toBeGreaterThanOrEqual(pages.length - drawnByServer.length);
    await expect.poll(() => network.sent(/^\/_app\//).some(({ isOpen }) => isOpen)).toBe(false);
    network.fail(EVERYTHING, drop);
    await add(page, 'pet', { Name: 'Maddy' });
    network.heal();
    const person = await signUp(page);
    await open(page, 'Pets');

    const other = await newDevice();
    await logIn(other, person);
    await add(other, 'pet', { Name: 'Nona' });
    await expect(rows(page)).toHaveText(['Maddy', 'Nona']);
    await expectSync(other, 'synced');
    await open(other, 'Pets');
    await expect(rows(other)).toHaveText(['Maddy', 'Nona']);
  } finally {
    network.close();
  }
});
