import { randomUUID } from 'node:crypto';
import type { Page } from '@playwright/test';
import { OLD_COMMAND } from '../../scripts/old-release.js';
import { announce, onOldWorkerWoken } from '../e2e/faults/steps';
import { expect, test as base } from '../e2e/fixtures';
import { accountOf, button, call, expectSync, installed, logIn, openWith } from '../e2e/steps';
import { TestServer } from '../support/server';
import { pets } from './rescue';

/** Two devices of one account. Its server has been upgraded, and has only `pets` so far. */
interface Devices {
  /** Has the old release installed. */
  old: Page;
  /** Has today's app. */
  fresh: Page;
  /** The id of an empty shared space. */
  shared: string;
}

/** Each build gives this script another name. */
export const buildOf = (page: Page) =>
  page.evaluate(() => /entry\/app\.[\w-]+\.js/.exec(document.body.innerHTML)[0]);

/**
 * Presses the old release's "Update". If a request wakes its worker just then, it relies on Chromium
 * to stop that once it is idle. Chromium never does under DevTools, so this does.
 */
export async function update(old: Page) {
  await onOldWorkerWoken(old, (stop) => stop());
  await Promise.all([old.waitForEvent('load'), button(old, 'Update').click()]);
}

export const test = base.extend<{ devices: Devices }>({
  async devices({ newDevice }, use) {
    const server = await TestServer.start({ through: [process.execPath], program: OLD_COMMAND });
    try {
      const old = await newDevice({ baseURL: server.url, serviceWorkers: 'allow' });
      const person = await openWith(old, Object.values(pets));
      await installed(old);
      const shared = randomUUID();
      await call(old, 'spaces.create', { space: shared, name: 'Home' }, (await accountOf(old)).id);
      const oldBuild = await buildOf(old);

      await server.restart({});
      const fresh = await newDevice({ baseURL: server.url });
      await logIn(fresh, person);
      await expectSync(fresh, 'synced');
      expect(await buildOf(fresh)).not.toBe(oldBuild);

      await old.reload();
      await announce(old, 'online');
      await button(old, 'Update').waitFor();
      expect(await buildOf(old)).toBe(oldBuild);
      await use({ old, fresh, shared });
    } finally {
      await server.dispose();
    }
  }
});
