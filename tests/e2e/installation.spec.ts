import { expect, test } from './fixtures';
import { button, installed, link, title } from './steps';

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
    '/signup': 'Sign up',
    '/more': 'More',
    '/import': 'Import',
    '/export': 'Export',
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
  const tools = await page.context().newCDPSession(page);
  const { installabilityErrors } = await tools.send('Page.getInstallabilityErrors');
  // A test's profile counts as a private window, where nothing can be installed.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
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
