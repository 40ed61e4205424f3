import type { Page } from '@playwright/test';
import { expectAccessibleAnywhere } from '../accessible';
import { button, expectSync, fill, installed, link, newPerson, signUp, title } from '../steps';
import { expect, test as base, type Device } from './fixtures';
import { Gate, type GateStyle } from './gate';
import { API, drop, EVERYTHING, hang, html } from './network';
import { add, announce, indicator, namesOnServer } from './steps';

const wayIn = (page: Page) => link(page, 'Log in to the network');
const passGate = (page: Page) => button(page, 'Let me in').click();

const test = base.extend<{
  /** A device that has passed a gate and opened the app. */
  behind(style: GateStyle, serviceWorkers?: 'allow' | 'block'): Promise<Device & { gate: Gate }>;
}>({
  async behind({ connect }, use) {
    let gate: Gate | undefined;
    await use(async (style, serviceWorkers = 'allow') => {
      const { page, network } = await connect({ serviceWorkers });
      gate = await Gate.on(network, style);
      await page.goto('/');
      await passGate(page);
      await expectSync(page, 'local');
      if (serviceWorkers === 'allow') await installed(page);
      return { page, network, gate };
    });
    gate?.close();
  }
});

async function expectWayBack(page: Page) {
  await wayIn(page).click();
  await passGate(page);
  await expect(page).toHaveURL('/sync');
  await expectSync(page, 'synced');
  await expect(wayIn(page)).toHaveCount(0);
}

const STYLES: Record<string, GateStyle> = {
  'redirects to another site': { portal: 'elsewhere' },
  'refuses scripts, and redirects pages to another site': {
    portal: 'elsewhere',
    refuses: 'scripts'
  },
  'redirects to an address that the app has too': { portal: '/login' },
  'answers 401 with its form': { portal: '/gate', refuses: 'everything' }
};

for (const [how, style] of Object.entries(STYLES)) {
  test(`a gate that ${how} can be passed again, and pages then wait for no network`, async ({
    behind
  }) => {
    const { page, network, gate } = await behind(style);
    await signUp(page);
    gate.expire();
    await add(page, 'pet', { Name: 'Maddy' });
    await expectSync(page, 'attention');
    await indicator(page).click();
    await expectWayBack(page);
    expect(await namesOnServer(page, 'pet')).toEqual(['Maddy']);

    network.fail(EVERYTHING, hang);
    await page.goto('/pets');
    await expect(title(page)).toHaveText('Pets');
    expect(network.sent(/^\/pets/)).toEqual([]);
  });
}

test('without a service worker, the manifest is let through and the gate can be passed', async ({
  behind
}) => {
  const { page, gate } = await behind({ portal: '/gate' }, 'block');
  const tools = await page.context().newCDPSession(page);
  expect((await tools.send('Page.getAppManifest')).data).toContain('"start_url"');
  await signUp(page);
  await indicator(page).click();
  await expect(title(page)).toHaveText('Sync');
  gate.expire();
  await button(page, 'Sync now').click();
  await expectWayBack(page);
});

test('a form that meets the gate offers the way through, and is returned to', async ({
  behind
}) => {
  const { page, gate } = await behind({ portal: 'elsewhere' });
  gate.expire();
  const { username, email, password } = newPerson();
  const send = async () => {
    await fill(page, { Username: username, Email: email, Password: password });
    await button(page, 'Sign up').click();
  };
  await page.goto('/signup?next=%2Fpets');
  await send();
  await expect(wayIn(page)).toBeVisible();
  await expectAccessibleAnywhere(page);
  await wayIn(page).click();
  await passGate(page);
  await send();
  await expect(title(page)).toHaveText('Pets');
});

test('someone who turns back at the gate, or loses the signal there, still has the app', async ({
  behind
}) => {
  const { page, network, gate } = await behind({ portal: '/gate' });
  await signUp(page);
  gate.expire();
  for (const leave of [
    () => page.goBack(),
    () => page.goto('/'),
    async () => network.fail(EVERYTHING, drop)
  ]) {
    await page.goto('/sync');
    await wayIn(page).click();
    await expect(title(page)).toHaveText('Gate');
    await leave();
    await page.goto('/pets');
    await expect(title(page)).toHaveText('Pets');
  }
});

test('the way through is offered only for answers that a gate gives', async ({ connect }) => {
  const { page, network } = await connect();
  await signUp(page);
  await indicator(page).click();
  for (const [status, count] of [
    [403, 1],
    [502, 0],
    [511, 1]
  ]) {
    network.fail(API, html(status));
    await announce(page, 'focus');
    await expect(indicator(page)).toContainText(`(${status})`);
    await expect(wayIn(page)).toHaveCount(count);
  }
  await expectAccessibleAnywhere(page);
});

test('the way back from the gate leads to no other site', async ({ request }) => {
  const ends = {
    '/pets?q=a': '/pets?q=a',
    'https://example.com/': '/',
    '/.//example.com': '/example.com'
  };
  for (const [next, end] of Object.entries(ends)) {
    const response = await request.get('/network-login', { params: { next }, maxRedirects: 0 });
    expect(response.headers()).toMatchObject({ location: end, 'cache-control': 'no-store' });
  }
});

test('what a redirect leads to is never kept in place of a file of the app', async ({
  connect
}) => {
  const { page, network } = await connect({ serviceWorkers: 'allow' });
  network.fail(/^\/icons\/icon-512/, html(302, { location: '/portal' }));
  network.fail(/^\/portal/, html(200, { 'content-type': 'text/plain' }));
  await page.goto('/healthz');
  const outcome = await page.evaluate(async () => {
    const { installing } = await navigator.serviceWorker.register('/service-worker.js');
    await new Promise((resolve) => installing.addEventListener('statechange', resolve));
    return installing.state;
  });
  expect(outcome).toBe('redundant');

  network.heal();
  await page.goto('/');
  await installed(page);
  const icon = await page.evaluate(async () => (await fetch('/icons/icon-512.png')).text());
  expect(icon).toContain('PNG');
});
