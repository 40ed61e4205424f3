import { randomUUID } from 'node:crypto';
import { expectAccessibleAnywhere } from '../accessible';
import { create, expectSync, installed, made, openWith, push, rows, title } from '../steps';
import { expect, test } from './fixtures';
import { API, drop, EVENTS, EVERYTHING, hang, html, PUSH, type Fault } from './network';
import { add, announce, disconnect, indicator, namesOnServer, outbox, reconnect } from './steps';

/** From here on, the page's timers run only when the test says so. */
const stopTime = async (page) =>
  page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000);

test('a failed push is retried at once on reconnect', async ({ connect }) => {
  const { page, network } = await connect();
  network.fail(EVENTS, drop);
  await page.clock.install();
  await openWith(page, []);
  network.fail(PUSH, html(500));
  await add(page, 'pet', { Name: 'Maddy' });
  await expect(indicator(page)).toContainText('(500)');
  await stopTime(page);
  await reconnect({ page, network });
  expect(await namesOnServer(page, 'pet')).toEqual(['Maddy']);
});

test('a failed push is retried ever more slowly, with jitter, and at once on focus', async ({
  connect
}) => {
  const { page, network } = await connect();
  // A stream that opens starts a round, at a moment of its own.
  network.fail(EVENTS, drop);
  await page.clock.install();
  await openWith(page, []);
  await stopTime(page);
  await page.evaluate(() => {
    const { setTimeout } = window;
    // Shorter timers belong to the pages, which set them at moments of their own.
    window.setTimeout = (work, ms) => setTimeout(work, ms >= 500 ? (window.lastDelay = ms) : ms);
    dispatchEvent(new Event('focus'));
  });
  const lastDelay = () => page.evaluate(() => window.lastDelay);
  // "Synced" also shows during a round, whose failure would count. The next poll is set after it.
  await expect.poll(lastDelay).toBe(5_000);

  // Each attempt gets a status of its own, which shows when the device has had the answer.
  let status = 500;
  network.fail(API, (response, pass) => html(status)(response, pass));
  await outbox(page, [{ id: randomUUID(), ops: [made('pet', { name: 'Nona' })] }]);
  await announce(page, 'focus');
  const shares = [];
  for (const ceiling of [1_000, 2_000, 4_000, 8_000, 16_000, 30_000, 30_000]) {
    await expect(indicator(page)).toContainText(`(${status}), 1 change waiting`);
    const delay = await lastDelay();
    shares.push(delay / ceiling);
    status++;
    await page.clock.fastForward(Math.ceil(delay));
  }
  expect(shares.filter((share) => share < 0.5 || share > 1)).toEqual([]);
  expect(new Set(shares).size).toBe(shares.length);

  await expect(indicator(page)).toContainText(`(${status})`);
  network.heal();
  await announce(page, 'focus');
  await expectSync(page, 'synced');
  expect(await namesOnServer(page, 'pet')).toEqual(['Nona']);
});

test('on a connection that hangs, pages open and save, and the request times out and is retried', async ({
  connect
}) => {
  const { page, network } = await connect({ serviceWorkers: 'allow' });
  await page.clock.install();
  await openWith(page, [made('pet', { name: 'Maddy' })]);
  await installed(page);
  network.fail(EVERYTHING, hang);

  await create(page, 'pets', { Name: 'Nona' });
  await page.goto('/pets');
  await expect(rows(page)).toHaveText(['Maddy', 'Nona']);
  await indicator(page).click();
  await expect.poll(() => network.sent(PUSH).at(-1)?.isOpen).toBe(true);
  await page.clock.fastForward(11_000);
  await expect(indicator(page)).toHaveText('Offline, 1 change waiting');
  await expect(page.getByText('did not answer in time')).toBeVisible();

  network.heal();
  await expect(async () => {
    await page.clock.fastForward(11_000);
    await expect(indicator(page)).toHaveText('Synced', { timeout: 2_000 });
  }).toPass();
  expect(await namesOnServer(page, 'pet')).toEqual(['Maddy', 'Nona']);
});

test('whatever a proxy answers, the outbox is untouched, the indicator says why, and nothing reloads', async ({
  connect
}) => {
  const device = await connect();
  const { page, network } = device;
  await page.clock.install();
  await openWith(page, []);
  await disconnect(device);
  await add(page, 'pet', { Name: 'Maddy' });
  await add(page, 'pet', { Name: 'Nona' });
  await indicator(page).click();
  await expect(title(page)).toHaveText('Sync');
  const before = await outbox(page);
  let loads = 0;
  page.on('load', () => loads++);

  const json =
    (status: number, body: string): Fault =>
    (response) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(body);
  const answers: [Fault, RegExp][] = [
    [html(200), /Something else answered.*200/],
    [html(401), /Something else answered.*401/],
    [html(502), /not available.*502/],
    [json(200, '{"result":{"data":{}}}'), /Something else answered|not about the changes/],
    [html(302, { location: '/portal' }), /redirects/],
    [json(401, '{"error":"Log in"}'), /Something else answered/],
    [html(413), /too large.*413/],
    [json(200, '{"result":{}}'), /Something else answered/],
    [json(503, '{"message":"No upstream"}'), /not available.*503/],
    [html(429, { 'retry-after': '120' }), /pause.*429/]
  ];
  for (const [fault, words] of answers) {
    network.fail(API, fault);
    await announce(page, 'focus');
    await expect(indicator(page)).toContainText(words);
    await expect(indicator(page)).toContainText('2 changes waiting');
    await expectSync(page, 'attention');
    expect(await outbox(page)).toBe(before);
  }
  await expectAccessibleAnywhere(page);

  network.heal();
  await page.clock.fastForward(120_000);
  await expectSync(page, 'synced');
  expect(await namesOnServer(page, 'pet')).toEqual(['Maddy', 'Nona']);
  expect([loads, network.sent(/portal/).length]).toEqual([0, 0]);
});

test('a backlog of 5 MB drains in batches, with progress', async ({ connect }) => {
  const device = await connect();
  const { page, network } = device;
  await openWith(page, [], '/sync');
  await disconnect(device);
  const notes = 'Likes long walks. '.repeat(2_777).trim();
  const names = Array.from({ length: 100 }, (_, index) => `Pet ${100 + index}`);
  await outbox(
    page,
    names.map((name) => ({ id: randomUUID(), ops: [made('pet', { name, notes })] }))
  );
  await announce(page, 'focus');
  await expect(indicator(page)).toHaveText('Offline, 100 changes waiting');

  let pushes = 0;
  const held = new Promise<() => void>((resolve) => {
    network.heal();
    network.fail(PUSH, (_, pass) => (++pushes === 4 ? resolve(pass) : pass()));
  });
  await announce(page, 'focus');
  const release = await held;
  await expect(indicator(page)).toHaveText('Syncing, 68 changes to send');
  await expect(page.getByRole('progressbar')).toHaveJSProperty('position', 0.32);
  release();
  await expectSync(page, 'synced');
  const sizes = network.sent(PUSH).map(({ bytes }) => bytes);
  expect(sizes[0]).toBeLessThan(300_000);
  expect(Math.max(...sizes)).toBeLessThan(1_000_000);

  await page.goto('/search?q=pet+199');
  await expect(rows(page)).toHaveText(['Pet 199']);
  expect(await namesOnServer(page, 'pet')).toEqual(names);
});

const swallow: Fault = (response) =>
  response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: null\n\n');

test('changes arrive when a proxy buffers the event stream, drops it or lets it go quiet', async ({
  connect
}) => {
  const { page, network } = await connect();
  await page.clock.install();
  await openWith(page, []);
  const names = [];
  for (const [name, fault] of Object.entries({ Buffered: hang, Dropped: drop, Quiet: swallow })) {
    network.fail(EVENTS, fault);
    await page.goto('/healthz');
    const streams = network.sent(EVENTS).length;
    await page.goto('/pets');
    await expect.poll(() => network.sent(EVENTS).length).toBeGreaterThan(streams);
    await expectSync(page, 'synced');
    await push(page, [made('pet', { name })]);
    names.push(name);
    await page.clock.fastForward(30_000);
    await expect(rows(page)).toHaveText(names);
  }
});
