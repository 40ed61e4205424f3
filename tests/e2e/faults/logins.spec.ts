import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expectAccessibleAnywhere } from '../accessible';
import {
  accountOf,
  button,
  call,
  dialog,
  expectSync,
  field,
  fill,
  link,
  logIn,
  made,
  openWith,
  rows,
  title
} from '../steps';
import { expect, test } from './fixtures';
import { drop, PUSH } from './network';
import {
  add,
  disconnect,
  holdSaves,
  indicator,
  namesOnServer,
  onServer,
  open,
  reconnect,
  register,
  stored
} from './steps';

test('when the login expires, the app keeps working, and edits land after logging in again', async ({
  connect,
  server
}) => {
  const device = await connect();
  const { page } = device;
  const person = await openWith(page, []);
  const { id } = await accountOf(page);
  await disconnect(device);
  await add(page, 'pet', { Name: 'Maddy' });
  const database = new Sqlite(join(server.data, 'satchel.db'));
  database.prepare('update sessions set expires_at = 1 where user_id = ?').run(id);
  database.close();

  await reconnect(device, 'signed-out');
  await page.reload();
  await add(page, 'pet', { Name: 'Nona' });
  await expect(indicator(page)).toHaveText('Logged out, 2 changes waiting');
  await indicator(page).click();
  await link(page, 'Log in again').click();
  await expect(field(page, 'Username or email')).toHaveValue(person.username);
  await field(page, 'Password').fill(person.password);
  await button(page, 'Log in').click();
  await expect(page).toHaveURL('/sync');
  await expectSync(page, 'synced');
  expect(await namesOnServer(page, 'pet')).toEqual(['Maddy', 'Nona']);
});

test('logging out offline with edits waiting is a choice, and leaves nothing for any tab or the cookie', async ({
  connect
}) => {
  const device = await connect();
  const { page, network } = device;
  const person = await openWith(page, [made('pet', { name: 'Secret synced' })]);
  const { id } = await accountOf(page);
  const cookies = await page.context().cookies();
  await disconnect(device);
  await open(page, 'Account');
  await button(page, 'Log out').click();
  await expect(dialog(page)).toContainText('you will need a connection');
  await button(page, 'Stay logged in').click();

  const other = await page.context().newPage();
  await other.goto('/');
  await add(other, 'pet', { Name: 'Secret waiting' });
  await link(other, 'Edit').click();
  await field(other, 'Notes').fill('Secret draft');
  await button(page, 'Log out').click();
  await expect(dialog(page)).toContainText('1 change not synced yet');
  await expectAccessibleAnywhere(page);
  expect(await stored(page)).toMatch(/Secret synced/);
  await button(page, 'Discard and log out').click();

  await expect(title(page)).toHaveText('Welcome to Satchel');
  await expect(title(other)).toHaveText('Not found');
  await other.close();
  await expect.poll(() => stored(page)).not.toMatch(new RegExp(`Secret|${person.username}|${id}`));

  // The browser now loses even its note of the logout, and keeps only its cookies.
  await page.goto('/healthz');
  await page.evaluate(() => localStorage.clear());
  network.heal();
  for (const restored of [[], cookies]) {
    await page.context().addCookies(restored);
    await Promise.all([page.waitForResponse(/account\.current/), page.goto('/')]);
    // Asked again, since Chromium does not always keep a body that the page has read as a stream.
    expect((await call(page, 'account.current')).result.data).toBeNull();
    await expectSync(page, 'local');
    await page.context().clearCookies();
  }
});

test('a logout is not undone by a check of the login that the disk has held up', async ({
  page
}) => {
  await page.goto('/');
  await expectSync(page, 'local');
  const { username } = await openWith(page, [made('pet', { name: 'Maddy' })]);
  await page.goto('/healthz');
  const release = await holdSaves(page, 'local');
  const tab = await page.context().newPage();
  await Promise.all([tab.waitForResponse(/account\.current/), tab.goto('/account')]);
  await expectSync(tab, 'synced');
  await button(tab, 'Log out').click();
  await expect.poll(() => page.evaluate(() => localStorage['satchel:account'])).toBeUndefined();

  await Promise.all([tab.waitForResponse(/account\.logOut/), release()]);
  await expectSync(tab, 'local');
  expect(await stored(page)).not.toContain(username);
});

test('a second account in the same browser sees nothing of the first, and pushes nothing of it', async ({
  connect
}) => {
  const { page, network } = await connect();
  const bea = await register(page, [made('pet', { name: 'Of Bea' })]);
  const ann = await openWith(page, [made('pet', { name: 'Of Ann' })]);
  network.fail(PUSH, drop);
  await add(page, 'pet', { Name: 'Waiting' });
  await open(page, 'Pets');

  // The cookie changes first, and a tab may send a request before it has heard why.
  await call(page, 'account.logIn', { name: bea.username, password: bea.password });
  await reconnect({ page, network }, 'signed-out');
  const other = await page.context().newPage();
  await logIn(other, bea);
  await expect(rows(page)).toHaveText(['Of Bea']);
  await expectSync(page, 'synced');
  expect(await namesOnServer(page, 'pet')).toEqual(['Of Bea']);

  await logIn(other, ann);
  await expect(rows(page)).toHaveText(['Of Ann', 'Waiting']);
  await expectSync(page, 'synced');
  expect(await namesOnServer(page, 'pet')).toEqual(['Of Ann', 'Waiting']);
  await call(page, 'account.logIn', { name: bea.username, password: bea.password });
  expect(await namesOnServer(page, 'pet')).toEqual(['Of Bea']);
});

test('records from before a login are asked about once, and merge by the usual rules', async ({
  page
}) => {
  const adele = made('artist', { name: 'Adele' });
  const person = await register(page, [adele, made('song', { name: 'Hello', artist: adele.id })]);
  const enter = async () => {
    await open(page, 'Log in');
    await fill(page, { 'Username or email': person.email, Password: person.password });
    await button(page, 'Log in').click();
    await expect(dialog(page)).toContainText('Add this device’s records?');
  };
  await page.goto('/');
  await add(page, 'song', { Name: 'Skyfall', 'Artist Name': 'adele ' });
  await open(page, 'Songs');
  await expect(title(page)).toHaveText('Songs');
  await enter();
  await expect(title(page)).toHaveText('Songs');
  await expectAccessibleAnywhere(page);
  await button(page, 'Leave them out').click();
  await page.reload();
  await expect(rows(page)).toHaveText(['Hello']);
  await expect(dialog(page)).toHaveCount(0);
  await indicator(page).click();
  await expect(button(page, 'Add them to this account')).toBeVisible();

  await open(page, 'Account');
  await button(page, 'Log out').click();
  await expect(title(page)).toHaveText('Your satchel');
  await open(page, 'Songs');
  await expect(rows(page)).toHaveText(['Skyfall']);
  await enter();
  await button(page, 'Add them').click();
  await expect(rows(page)).toHaveText(['Hello', 'Skyfall']);
  await page.reload();
  await expectSync(page, 'synced');
  await expect(dialog(page)).toHaveCount(0);
  expect(await onServer(page, 'artist')).toHaveLength(1);
  expect((await onServer(page, 'song')).map(({ artist }) => artist)).toEqual([adele.id, adele.id]);
});
