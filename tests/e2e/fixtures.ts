import { test as base, expect, type BrowserContextOptions, type Page } from '@playwright/test';
import { TestServer } from '../support/server';

export { expect };

let senders = 0;

/** The shared server is told that it is behind a proxy, so each browser has its own rate limits. */
const ownAddress = () => ({ 'x-forwarded-for': `10.0.${++senders >> 8}.${senders & 255}` });

/** Uncaught errors and breaches of the content security policy fail the test. */
function watch(page: Page, faults: string[]) {
  page.on('pageerror', (error) => faults.push(error.stack || `${error.name}: ${error.message}`));
  page.on('console', (message) => {
    // The policy is right to stop an event stream that a login gate sends to another site.
    if (/^Connecting to '\S*%2Fapi%2Fevents/.test(message.text())) return;
    if (/Content Security Policy/i.test(message.text())) faults.push(message.text());
  });
}

interface Fixtures {
  /** A server for this test alone, to stop, restart or restore. */
  ownServer: TestServer;
  /** Opens one more device: a browser profile with storage and cookies of its own. */
  newDevice(options?: BrowserContextOptions): Promise<Page>;
}

export const test = base.extend<Fixtures, { server: TestServer }>({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it
    async ({}, use) => {
      const server = await TestServer.start({ args: ['--proxies', '1'] });
      await use(server);
      await server.dispose();
    },
    { scope: 'worker' }
  ],

  // eslint-disable-next-line no-empty-pattern -- as above
  async ownServer({}, use) {
    const server = await TestServer.start();
    await use(server);
    await server.dispose();
  },

  async baseURL({ server }, use) {
    await use(server.url);
    // A crash would otherwise look like a page that is offline.
    expect(server.exitCode, server.output.slice(-2_000)).toBeNull();
  },

  // Caching the whole app takes each new profile a while, so only tests that need it allow it.
  serviceWorkers: 'block',

  async newDevice({ browser }, use) {
    const faults: string[] = [];
    const contexts = [];
    await use(async (options) => {
      const context = await browser.newContext({ extraHTTPHeaders: ownAddress(), ...options });
      contexts.push(context);
      context.on('page', (page) => watch(page, faults));
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
    expect(faults).toEqual([]);
  },

  page: async ({ newDevice }, use) => use(await newDevice())
});
