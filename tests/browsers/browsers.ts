import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { inRoot } from '../../scripts/run.js';
import { scratchServer } from '../support/scratch';
import type { TestServer } from '../support/server';
import { Device } from './device';
import { startChromium, startFirefox } from './drivers/puppeteer';
import { startWebKit } from './drivers/webkit';
import { notedFaults } from './in-page';

const BROWSERS = { Chromium: startChromium, Firefox: startFirefox, WebKit: startWebKit };

const SCREENSHOTS = inRoot('test-results/browsers');

interface Scene {
  browser: string;
  /** The production build, with a database of its own. */
  server: TestServer;
  /** Starts the browser once more, with storage and cookies of its own. */
  newDevice(): Promise<Device>;
}

/**
 * Declares a test for each browser. An uncaught error in a page fails it, and a failure leaves a
 * screenshot of each device.
 */
export function inEachBrowser(title: string, play: (scene: Scene) => Promise<void>): void {
  test.for(Object.entries(BROWSERS))(
    `${title}, in %s`,
    { timeout: 600_000 },
    async ([browser, start]) => {
      const server = await scratchServer();
      const devices: Device[] = [];

      async function newDevice(): Promise<Device> {
        const driver = await start();
        const number = devices.push(new Device(driver, server.url));
        onTestFinished(async ({ task }) => {
          try {
            if (task.result?.state !== 'fail') return;
            const name = `${task.name} ${number}`.replace(/\W+/g, '-');
            mkdirSync(SCREENSHOTS, { recursive: true });
            writeFileSync(join(SCREENSHOTS, `${name}.png`), await driver.screenshot());
          } finally {
            await driver.close();
          }
        });
        return devices[number - 1];
      }

      await play({ browser, server, newDevice });
      for (const { driver } of devices) expect(await driver.run(notedFaults)).toBe('');
    }
  );
}
