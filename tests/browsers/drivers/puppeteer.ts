// Chromium and Firefox. Playwright can drive only its own build of Firefox.
import { launch, type ElementHandle, type KeyInput, type LaunchOptions } from 'puppeteer-core';
import { findFirefox } from '../../../scripts/firefox-and-webkit.js';
import { findChromium, QUIET_FLAGS } from '../../../scripts/chromium.js';
import { WINDOW, type Driver } from './driver';

async function start(options: LaunchOptions): Promise<Driver> {
  const browser = await launch({ defaultViewport: WINDOW, timeout: 90_000, ...options });
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  return {
    visit: async (url) => void (await page.goto(url)),
    reload: async () => void (await page.reload()),
    run: (script, ...args) => page.evaluate(script as () => never, ...args),
    async find(script, ...args) {
      const found = await page.evaluateHandle(script as () => Element, ...args);
      const element = found as ElementHandle<HTMLInputElement>;
      return {
        run: (script, ...args) => element.evaluate(script as () => never, ...args),
        click: () => element.click(),
        type: (text) => element.type(text),
        chooseFiles: (paths) => element.uploadFile(...paths)
      };
    },
    async keys(keys) {
      for (const key of keys) await page.keyboard.down(key as KeyInput);
      for (const key of keys.toReversed()) await page.keyboard.up(key as KeyInput);
    },
    screenshot: () => page.screenshot(),
    close: () => browser.close()
  };
}

export const startChromium = async (): Promise<Driver> =>
  start({
    executablePath: await findChromium(),
    args: [
      ...QUIET_FLAGS,
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      // It does not start as root otherwise.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])
    ]
  });

export const startFirefox = (): Promise<Driver> =>
  start({
    browser: 'firefox',
    executablePath: findFirefox(),
    // Some of its calls home have no setting of their own. None gets far without a name's address.
    extraPrefsFirefox: { 'network.dns.disabled': true, 'network.proxy.type': 0 }
  });
