import { randomUUID } from 'node:crypto';
import { expect, test } from './fixtures';
import {
  accountOf,
  button,
  call,
  create,
  edit,
  expectSync,
  field,
  fill,
  installed,
  link,
  logIn,
  rows,
  signUp,
  submit,
  title
} from './steps';

test('what one device makes offline reaches a second, and no other account', async ({
  newDevice
}) => {
  const a = await newDevice({ serviceWorkers: 'allow' });
  const person = await signUp(a);
  await installed(a);
  await a.context().setOffline(true);

  await create(a, 'pets', { Name: 'Maddy' });
  await create(a, 'pets', { Name: 'Nona' });
  await a.goto('/owners/new');
  await fill(a, { Name: 'Sophie', 'New pet name': 'Pip' });
  await field(a, 'Maddy').check();
  await field(a, 'Nona').check();
  await submit(a);
  const ownerPage = new URL(a.url()).pathname;
  for (const Name of ['One', 'Two', 'Three'])
    await create(a, 'songs', { Name, 'Artist Name': 'Adele' });
  await create(a, 'playlists', { Name: 'Road trip' });
  for (const name of ['One', 'Two', 'Three']) {
    await field(a, 'Add song').fill(name);
    await a.getByRole('option', { name }).click();
    await expect(rows(a).last()).toHaveText(name);
  }
  await button(a, 'Move up: Three').click();
  await expect(rows(a)).toHaveText(['One', 'Three', 'Two']);

  const expectEverything = async (page) => {
    await page.goto('/playlists/road-trip');
    await expect(rows(page)).toHaveText(['One', 'Three', 'Two']);
    await page.goto('/artists');
    await expect(rows(page)).toHaveText(['Adele']);
    await page.goto(ownerPage);
    await expect(title(page)).toHaveText('Sophie');
    await expect(rows(page)).toHaveText(['Maddy', 'Nona', 'Pip']);
  };
  await a.reload();
  await expectEverything(a);
  await expectSync(a, 'offline');
  await expect(link(a, 'Pip').locator('../..')).toContainText('Not synced yet');
  await expect(a.locator('[data-sync-state]')).toHaveText('Offline, 11 changes waiting');

  await a.context().setOffline(false);
  await expectSync(a, 'synced');
  await expect(a.getByText('Not synced yet')).toHaveCount(0);

  const b = await newDevice();
  await logIn(b, person);
  await expectSync(b, 'synced');
  await expectEverything(b);
  await edit(b, { Name: 'Sophie B.' });
  await expect(title(a)).toHaveText('Sophie B.');

  const stranger = await newDevice();
  await signUp(stranger);
  await stranger.goto(ownerPage);
  await expect(title(stranger)).toHaveText('Not found');
  const [own, theirs] = [await accountOf(stranger), await accountOf(a)];
  const ops = [{ op: 'delete', id: ownerPage.split('/').at(-1) }];
  const attempt = (space, account) =>
    call(
      stranger,
      'sync.push',
      { space, seen: null, mutations: [{ id: randomUUID(), ops }] },
      account
    );
  expect((await attempt(theirs.space, own.id)).status).toBe(404);
  expect((await attempt(theirs.space, theirs.id)).status).toBe(401);
  expect((await attempt(own.space, own.id)).result.data.verdicts).toMatchObject([
    { refusal: { code: 'missing' } }
  ]);

  const c = await newDevice();
  await logIn(c, person);
  await c.goto(ownerPage);
  await expect(title(c)).toHaveText('Sophie B.');
});

test('after one visit, every route opens with the server down', async ({
  newDevice,
  ownServer
}) => {
  const page = await newDevice({ serviceWorkers: 'allow', baseURL: ownServer.url });
  await page.goto('/');
  await button(page, 'Load sample data').click();
  await expect(button(page, 'Remove sample data')).toBeVisible();
  await installed(page);
  await ownServer.stop();

  const titles = {
    '/songs/blank-space': 'Blank Space',
    '/songs/blank-space/edit': 'Edit song',
    '/artists/adele': 'Adele',
    '/genres/pop': 'Pop',
    '/playlists/morning-walk': 'Morning walk',
    '/owners/new': 'New owner',
    '/search?q=nona': 'Search',
    '/sync': 'Sync',
    '/trash': 'Trash',
    '/login': 'Log in',
    '/no/such/page': 'Not found',
    '/pets': 'Pets'
  };
  for (const [address, heading] of Object.entries(titles)) {
    await page.goto(address);
    await expect(title(page)).toHaveText(heading);
  }
  await link(page, 'Maddy').click();
  await link(page, 'Care sheet').click();
  await expect(title(page)).toHaveText('Care sheet for Maddy');
});

test('the manifest makes the app installable, with icons of the sizes that it states', async ({
  page
}) => {
  await page.goto('/');
  const manifest = await (await page.request.get('/manifest.webmanifest')).json();
  expect(manifest).toMatchObject({ display: 'standalone', start_url: '/' });
  expect(manifest.icons.map(({ purpose }) => purpose)).toContain('maskable');
  const apple = {
    src: await page.locator('[rel=apple-touch-icon]').getAttribute('href'),
    sizes: '180x180'
  };
  for (const { src, sizes } of [...manifest.icons, apple]) {
    const png = await (await page.request.get(src)).body();
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
  }
  for (const { url, name } of manifest.shortcuts) {
    await page.goto(url);
    await expect(title(page)).toHaveText(name);
  }
});

test('there is an install button where the browser offers one, and directions on iOS', async ({
  page,
  newDevice
}) => {
  await page.goto('/');
  await expect(title(page)).toBeVisible();
  await expect(button(page, 'Install')).toHaveCount(0);
  await page.evaluate(() => {
    const prompt = async () => (document.body.dataset.prompted = 'yes');
    dispatchEvent(Object.assign(new Event('beforeinstallprompt'), { prompt }));
  });
  await button(page, 'Install').click();
  await expect(page.locator('body')).toHaveAttribute('data-prompted', 'yes');

  const phone = await newDevice({
    userAgent: 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Safari/604.1'
  });
  await phone.goto('/');
  await expect(phone.getByText('Add to Home Screen')).toBeVisible();
  await expect(phone.getByText('will start with empty storage')).toContainText(
    'sign up or export them first'
  );
});
