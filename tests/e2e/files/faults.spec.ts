import { join } from 'node:path';
import { PIECE_BYTES } from '../../../src/lib/model/files/protocol';
import { hashOf, noise, png } from '../../support/files';
import { expect, test } from '../faults/fixtures';
import { drop, EVERYTHING, hang, Network } from '../faults/network';
import {
  add,
  announce,
  disconnect,
  indicator,
  namesOnServer,
  reconnect,
  section
} from '../faults/steps';
import {
  button,
  call,
  dialog,
  edit,
  expectSync,
  link,
  logIn,
  made,
  openWith,
  push,
  shareSpace,
  signUp
} from '../steps';
import {
  addFiles,
  asFile,
  decoded,
  downloadOf,
  picture,
  piecesOnDevice,
  storedBytes
} from './steps';

const PIECES = /^\/api\/files\/.*start=/;
const THIRD_PIECE = new RegExp(`start=${2 * PIECE_BYTES}$`);
const FILM = noise(4.5 * PIECE_BYTES);
const film = asFile('film.bin', FILM);
const hashesIn = (server) => storedBytes(server).map(hashOf);

/** A device of a new account, on the page of its pet. */
async function withPet(connect, server) {
  const device = await connect({ baseURL: server.url });
  const pet = made('pet', { name: 'Maddy' });
  return { ...device, pet, person: await openWith(device.page, [pet], `/pets/${pet.id}`) };
}

/** Adds the film, and lets two pieces of it through. */
async function stalled({ page, network }) {
  network.fail(THIRD_PIECE, hang);
  await addFiles(page, film);
  await expect.poll(() => network.sent(THIRD_PIECE).length).toBe(1);
}

test('an upload that is cut off shows its progress, lets an edit pass, and goes on where it was', async ({
  connect,
  ownServer
}) => {
  const device = await withPet(connect, ownServer);
  const { page, network } = device;
  await stalled(device);
  await edit(page, { Name: 'Madeleine' });
  await expect.poll(() => namesOnServer(page, 'pet')).toEqual(['Madeleine']);
  await expect(indicator(page)).toHaveText('Syncing, 1 file to send');
  await indicator(page).click();
  await expect(section(page, 'Files waiting')).toContainText('1 MB of 2.4 MB');

  await disconnect(device);
  await expect(indicator(page)).toHaveText('Offline, 1 file waiting');
  await ownServer.kill();
  await ownServer.restart();
  await page.reload();
  await reconnect(device);
  expect(network.sent(/start=0$/)).toHaveLength(1);
  expect(Math.max(...network.sent(PIECES).map(({ bytes }) => bytes))).toBeLessThan(1_000_000);
  expect(hashesIn(ownServer)).toEqual([hashOf(FILM)]);
});

test('a tab that closes in the middle of saving leaves no attachment, and its bytes are cleared up', async ({
  page
}) => {
  await openWith(page, [made('pet', { name: 'Maddy' })], '/pets');
  await link(page, 'Maddy').click();
  await page.evaluate((third) => {
    const { slice } = File.prototype;
    File.prototype.slice = function (start, end) {
      return start === third
        ? { arrayBuffer: () => new Promise(() => {}) }
        : slice.call(this, start, end);
    };
  }, 2 * PIECE_BYTES);
  await addFiles(page, film);
  await expect.poll(() => piecesOnDevice(page)).toHaveLength(2);
  const [address, next] = [page.url(), await page.context().newPage()];
  await page.close();

  await next.clock.setSystemTime(Date.now() + 2 * 86_400_000);
  await next.goto(address);
  await expectSync(next, 'synced');
  await expect(link(next, 'film.bin')).toHaveCount(0);
  await expect.poll(() => piecesOnDevice(next)).toEqual([]);
});

test('a full device says so, and adds nothing', async ({ page, server }) => {
  const tools = await page.context().newCDPSession(page);
  await tools.send('Storage.overrideQuotaForOrigin', { origin: server.url, quotaSize: 2_000_000 });
  await openWith(page, [made('pet', { name: 'Maddy' })], '/pets');
  await link(page, 'Maddy').click();
  await addFiles(page, asFile('film.bin', noise(30_000_000)));
  await expect(
    page.getByText('“film.bin” was not added. This device’s storage is full.')
  ).toBeVisible();
  await expect(link(page, 'film.bin')).toHaveCount(0);
  expect(await piecesOnDevice(page)).toEqual([]);
});

test('a server that cannot write says so, and gets the file once it can', async ({
  connect,
  ownServer
}) => {
  const { page } = await withPet(connect, ownServer);
  // No file may grow past 2 MB, which the pieces fit in and the whole does not.
  await ownServer.restart({
    through: ['bash', '-c', 'ulimit -f 2048; exec "$@"', '-']
  });
  await addFiles(page, film);
  await expect(indicator(page)).toHaveText('The server cannot write to its disk, 1 file waiting');
  await ownServer.restart({});
  await announce(page, 'online');
  await expectSync(page, 'synced');
  expect(hashesIn(ownServer)).toEqual([hashOf(FILM)]);
});

test('a file past a limit is refused before it is sent, or held with the reason', async ({
  connect,
  ownServer
}) => {
  await ownServer.restart({ args: ['--largest-file', '3', '--file-storage', '2'] });
  const { page, network } = await withPet(connect, ownServer);
  await addFiles(page, asFile('long.bin', noise(3_000_001)), film);
  await expect(page.getByText('“long.bin” was not added. It is larger than 3 MB')).toBeVisible();
  await expect(indicator(page)).toHaveText('1 file not sent');
  await indicator(page).click();
  await expect(section(page, 'Files waiting')).toContainText(
    'does not fit in the 2 MB that this account has'
  );
  expect((await downloadOf(button(page, 'Save a copy'))).bytes).toEqual(FILM);
  expect(network.sent(PIECES)).toEqual([]);

  await ownServer.restart({});
  await button(page, 'Sync now').click();
  await expectSync(page, 'synced');
  expect(hashesIn(ownServer)).toEqual([hashOf(FILM)]);
});

test('a picture that is discarded in one tab waits in none, and leaves its record', async ({
  connect,
  ownServer
}) => {
  await ownServer.restart({ args: ['--file-storage', '0'] });
  const { page, pet } = await withPet(connect, ownServer);
  await addFiles(page, asFile('photo.png', png(900, 600)));
  await expect(indicator(page)).toHaveText('1 file not sent');
  const other = await page.context().newPage();
  await other.goto(`/pets/${pet.id}`);
  await expect(indicator(other)).toHaveText('1 file not sent');

  await indicator(page).click();
  await button(page, 'Discard').click();
  await button(dialog(page), 'Discard').click();
  for (const tab of [page, other]) await expect(indicator(tab)).toHaveText('Synced');
  await expect(button(other, 'Options for photo.png')).toHaveCount(0);
  expect(await piecesOnDevice(page)).toEqual([]);
});

test('two tabs send one file', async ({ connect, ownServer }) => {
  const device = await withPet(connect, ownServer);
  const { page, network } = device;
  const waiting = [];
  network.fail(
    THIRD_PIECE,
    (_, pass) => waiting.push(pass) > 1 && waiting.splice(0).forEach((go) => go())
  );
  await addFiles(page, film);
  await expect.poll(() => waiting.length).toBe(1);
  const other = await page.context().newPage();
  await other.goto('/');
  for (const tab of [other, page]) await expectSync(tab, 'synced');
  await expect.poll(() => hashesIn(ownServer)).toEqual([hashOf(FILM)]);
});

test('a purge during an upload erases the file at both ends', async ({ connect, ownServer }) => {
  const device = await withPet(connect, ownServer);
  await stalled(device);
  await push(
    device.page,
    ['delete', 'purge'].map((op) => ({ op, id: device.pet.id }))
  );
  expect(storedBytes(ownServer)).toEqual([]);
  await reconnect(device);
  await expect.poll(() => piecesOnDevice(device.page)).toEqual([]);
});

test('a member who is removed during an upload keeps that file, and no other', async ({
  connect,
  page: owner
}) => {
  const device = await connect();
  const { page } = device;
  const pet = made('pet', { name: 'Maddy' });
  const { space, accounts } = await shareSpace(owner, [[page, 'editor']], {
    ops: [pet],
    address: '/pets'
  });
  await link(page, 'Maddy').click();
  await addFiles(page, asFile('sent.png', png(40, 30)));
  await expect(page.getByRole('img', { name: 'sent.png' })).toBeVisible();
  await expectSync(page, 'synced');
  await stalled(device);
  await call(owner, 'spaces.remove', { space, account: accounts[1].id }, accounts[0].id);
  await reconnect(device, 'attention');
  await page.goto('/sync');
  await expect(section(page, 'Files waiting')).toContainText('You are no longer in its space.');
  expect(await piecesOnDevice(page)).toHaveLength(5);
  expect((await downloadOf(button(page, 'Save a copy'))).bytes).toEqual(FILM);
  await button(page, 'Discard').click();
  await button(dialog(page), 'Discard').click();
  await expect(indicator(page)).toHaveText('Synced');
  expect(await piecesOnDevice(page)).toEqual([]);
});

test('a server that is restored to before an upload gets the file again', async ({
  connect,
  ownServer
}) => {
  const device = await withPet(connect, ownServer);
  const { page, network, person, pet } = device;
  const backup = join(ownServer.data, '../backup.db');
  await stalled(device);
  await ownServer.run('backup', backup);
  await reconnect(device);

  await ownServer.stop();
  await ownServer.run('restore', backup);
  await ownServer.restart();
  await announce(page, 'online');
  await expect.poll(() => network.sent(/start=0$/).length).toBe(2);
  await expectSync(page, 'synced');
  const other = (await connect({ baseURL: ownServer.url })).page;
  await logIn(other, person);
  await other.goto(`/pets/${pet.id}`);
  expect((await downloadOf(link(other, 'film.bin'))).bytes).toEqual(FILM);
});

test('logging out warns of a file that is not sent, and then leaves none', async ({
  connect,
  ownServer
}) => {
  const { page, network } = await withPet(connect, ownServer);
  network.fail(PIECES, drop);
  await addFiles(page, film);
  await expect(indicator(page)).toHaveText('Offline, 1 file waiting');
  await page.goto('/account');
  await button(page, 'Log out').click();
  await expect(dialog(page)).toContainText('1 file not synced yet');
  await button(page, 'Discard and log out').click();
  await expectSync(page, 'local');
  expect(await piecesOnDevice(page)).toEqual([]);
});

test('on plain http, an open tab adds a photo with no network, and sends it later', async ({
  newDevice,
  ownServer
}) => {
  const network = await Network.to(ownServer.url);
  try {
    const page = await newDevice({
      baseURL: 'http://satchel.test',
      proxy: { server: network.url }
    });
    await signUp(page);
    expect(await page.evaluate(() => [crypto.subtle, window.caches])).toEqual([
      undefined,
      undefined
    ]);
    await expect.poll(() => network.sent(/scaling\.worker/).length).toBe(1);
    await expect.poll(() => network.sent(/^\/_app\//).some(({ isOpen }) => isOpen)).toBe(false);
    network.fail(EVERYTHING, drop);
    await add(page, 'pet', { Name: 'Maddy' });
    await addFiles(page, asFile('maddy.png', png(40, 30)), film);
    await picture(page, 'maddy.png').click();
    await expect.poll(() => decoded(picture(dialog(page), 'maddy.png'))).toEqual([40, 30]);
    await expect(indicator(page)).toHaveText('Offline, 3 changes and 2 files waiting');
    await reconnect({ page, network });
    expect(hashesIn(ownServer)).toContain(hashOf(FILM));
  } finally {
    network.close();
  }
});
