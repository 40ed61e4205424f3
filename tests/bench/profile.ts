import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type BrowserContext } from '@playwright/test';
import { build } from 'vite';
import { findChromium, QUIET_FLAGS } from '../../scripts/chromium.js';
import { inRoot } from '../../scripts/run.js';
import type { RemoteAccount } from './account';

/** A contender's browser half, as a minified script that defines `contender`. */
export async function bundle(path: string) {
  const entry = inRoot(`tests/bench/${path}.ts`);
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    define: { global: 'globalThis', 'process.env.NODE_ENV': '"production"' },
    resolve: { alias: { $lib: inRoot('src/lib') } },
    build: { write: false, lib: { entry, formats: ['iife'], name: 'contender' } }
  });
  return `${output[0].code};globalThis.contender=contender;0`;
}

/** A browser profile on disk. Each `start` is a new browser process. */
export class Profile {
  readonly folder = mkdtempSync(join(tmpdir(), 'satchel-bench-'));
  #context: BrowserContext | undefined;

  constructor(private readonly findBrowser: () => Promise<string>) {}

  static async during<T>(work: (profile: Profile) => Promise<T>, findBrowser = findChromium) {
    const profile = new Profile(findBrowser);
    try {
      return await work(profile);
    } finally {
      await profile.#context?.close();
      rmSync(profile.folder, { recursive: true, force: true });
    }
  }

  /** Opens an empty page of the site. */
  async start(url: string, account?: RemoteAccount) {
    await this.#context?.close();
    const context = await chromium.launchPersistentContext(this.folder, {
      executablePath: await this.findBrowser(),
      args: QUIET_FLAGS,
      baseURL: url,
      viewport: { width: 1280, height: 800 }
    });
    this.#context = context;
    context.setDefaultTimeout(180_000);
    if (account) {
      const [name, value] = account.cookie.split('=');
      await context.addCookies([{ name, value, url }]);
    }
    const [page] = context.pages();
    await page.goto('/healthz');
    // The browser starts its storage service on first use, which is no contender's doing.
    await page.evaluate(() => indexedDB.databases());
    return page;
  }
}
