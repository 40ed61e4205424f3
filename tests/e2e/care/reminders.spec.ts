// The browser's own subscribing would reach Google, so a stand-in gives the app an address on
// loopback. What arrives there is handed to the real service worker through the debugging protocol.
import type { Page } from '@playwright/test';
import { QUIET_FLAGS } from '../../../scripts/chromium.js';
import { findFullChromium } from '../../../scripts/full-chromium.js';
import { PushService, type Inbox } from '../../support/push-service';
import { expectAccessibleAnywhere } from '../accessible';
import { onServer } from '../faults/steps';
import { expect, test as base } from '../fixtures';
import { button, expectSync, field, installed, openWith, title } from '../steps';
import { backdate, maddyOnInsulin } from './steps';

const test = base.extend<{ service: PushService }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it
  async service({}, use) {
    const service = await PushService.start();
    await use(service);
    service.close();
  }
});

test.use({ launchOptions: { executablePath: await findFullChromium(), args: QUIET_FLAGS } });

const toggle = (page: Page) => page.getByRole('switch', { name: 'Reminders on this device' });

async function subscribeTo(page: Page, inbox: Inbox) {
  await page.context().exposeFunction('subscribed', (key: number[]) => {
    inbox.serverKey = Buffer.from(key).toString('base64url');
  });
  await page.context().addInitScript((json) => {
    const unsubscribe = async () => localStorage.removeItem('subscribed');
    const subscription = { toJSON: () => json, options: {}, unsubscribe };
    PushManager.prototype.getSubscription = async () =>
      localStorage.subscribed ? subscription : null;
    PushManager.prototype.subscribe = async ({ applicationServerKey }) => {
      localStorage.subscribed = 'yes';
      await globalThis.subscribed([...applicationServerKey]);
      return subscription;
    };
  }, inbox.subscription);
}

const workerOf = (page: Page) => page.context().serviceWorkers()[0];

/** Chromium can forget a notification if they are listed while it is being shown. */
async function untilShown(page: Page, cause: () => Promise<unknown>) {
  const next = await workerOf(page).evaluateHandle(() => ({
    showing: new Promise((resolve) => {
      registration.showNotification = (...args) => {
        delete registration.showNotification;
        const showing = registration.showNotification(...args);
        resolve(showing);
        return showing;
      };
    })
  }));
  await cause();
  await next.evaluate(({ showing }) => showing);
}

/** Returns what hands a message to the worker. The page may be elsewhere, with the app closed. */
async function pushing(page: Page, origin: string) {
  const session = await page.context().newCDPSession(page);
  const found = new Promise((resolve) =>
    session.on(
      'ServiceWorker.workerRegistrationUpdated',
      ({ registrations: [one] }) => one && resolve(one.registrationId)
    )
  );
  await session.send('ServiceWorker.enable');
  const registrationId = await found;
  return {
    deliver: (data: string) =>
      untilShown(page, () =>
        session.send('ServiceWorker.deliverPushMessage', { origin, registrationId, data })
      ),
    sync: (tag: string) =>
      session.send('ServiceWorker.dispatchSyncEvent', {
        origin,
        registrationId,
        tag,
        lastChance: false
      })
  };
}

const shown = (page: Page) =>
  workerOf(page).evaluate(async () =>
    (await registration.getNotifications()).map(({ title, body, actions }) =>
      [title, body, ...actions.map((action) => `[${action.title}]`)].join(' | ')
    )
  );

/** No protocol taps a notification, so the worker is sent the event, and its work is waited for. */
const tap = (page: Page, action = '') =>
  workerOf(page).evaluate(async (action) => {
    const [notification] = await registration.getNotifications();
    const event = new NotificationEvent('notificationclick', { notification, action });
    await new Promise((resolve) => dispatchEvent(Object.assign(event, { waitUntil: resolve })));
  }, action);

test('a reminder arrives, and "Done" records it with the app closed and no server', async ({
  newDevice,
  ownServer,
  service
}) => {
  await ownServer.restart({ env: service.env });
  const options = {
    baseURL: ownServer.url,
    serviceWorkers: 'allow',
    timezoneId: 'UTC',
    permissions: ['notifications']
  };
  const [page, inbox] = [await newDevice(options), service.inbox()];
  await subscribeTo(page, inbox);
  const due = new Date().toISOString();
  const time = due.slice(11, 16);
  await openWith(
    page,
    maddyOnInsulin({ zone: 'UTC', start: due.slice(0, 10), times: time }).ops,
    '/reminders'
  );
  await installed(page);
  await toggle(page).click();
  await button(page, 'Send a test').click();
  await expect.poll(() => inbox.take()).toEqual([expect.stringContaining('Reminders work')]);
  await expectAccessibleAnywhere(page);

  const { deliver, sync } = await pushing(page, ownServer.url);
  await page.goto('about:blank');
  backdate(ownServer, 'update alarms set at = ?', Date.parse(due) - 60_000);
  await expect.poll(() => inbox.messages).toHaveLength(1);
  const { notification } = inbox.messages[0];
  expect(notification.body).toContain(`at ${time} · 2 IU`);
  await deliver(JSON.stringify(notification));
  await expect
    .poll(() => shown(page))
    .toEqual([`Insulin for Maddy | ${notification.body} | [Done]`]);

  await ownServer.stop();
  await tap(page, 'done');
  await expect
    .poll(() => shown(page))
    .toEqual([expect.stringContaining('Recorded on this device.')]);
  await ownServer.restart();
  await sync(JSON.stringify(notification.to));
  await page.goto('/healthz');
  await expect.poll(() => onServer(page, 'careEntry')).toHaveLength(1);

  await page.goto('/pets');
  await expectSync(page, 'synced');
  expect(await onServer(page, 'careEntry')).toMatchObject([{ due: due.slice(0, 16) }]);
  await tap(page);
  await expect(title(page)).toHaveText('Today');
  await expect(page.getByText(/Given at .* by u/)).toBeVisible();
  await expect.poll(() => shown(page)).toEqual([]);

  // Today lists the notifications too.
  await page.goto('/account');
  await deliver('not a reminder');
  await expect.poll(() => shown(page)).toEqual(['Satchel | Something may be due.']);
  await button(page, 'Log out').click();
  await expect.poll(() => page.evaluate(() => localStorage.subscribed)).toBeUndefined();
  await expect.poll(() => shown(page)).toEqual([]);
  await deliver(JSON.stringify(notification));
  await expect.poll(() => shown(page)).toHaveLength(1);
  await tap(page, 'done');
  await expect.poll(() => shown(page)).toEqual([expect.stringContaining('This was not recorded.')]);
});

for (const [why, words, options, prepare] of [
  [
    'plain http',
    'need https',
    {},
    () => Object.defineProperty(window, 'isSecureContext', { value: false })
  ],
  [
    'a denied permission',
    'blocked',
    {},
    () => Object.defineProperty(Notification, 'permission', { value: 'denied' })
  ],
  ['an iPhone’s browser', 'Add to Home Screen', { userAgent: 'Mozilla/5.0 (iPhone)' }, () => {}]
] as const) {
  test(`the page explains ${why}`, async ({ newDevice }) => {
    const page = await newDevice(options);
    await page.addInitScript(prepare);
    await openWith(page, [], '/reminders');
    await expect(page.getByRole('main').getByRole('status')).toContainText(words);
    await expect(toggle(page)).toHaveCount(0);
  });
}

test('a calendar link works without a login, until it is revoked', async ({ page, request }) => {
  await openWith(page, maddyOnInsulin().ops, '/reminders');
  await button(page, 'Make a calendar link').click();
  const address = await field(page, 'Calendar link').inputValue();
  const response = await request.get(address);
  expect(response.headers()).toMatchObject({
    'content-type': 'text/calendar; charset=utf-8',
    'cache-control': 'no-store'
  });
  expect(await response.text()).toContain('SUMMARY:Maddy: Insulin\\, 2 IU');
  await button(page, 'Revoke').click();
  await expect(button(page, 'Make a calendar link')).toBeVisible();
  expect((await request.get(address)).status()).toBe(404);
});
