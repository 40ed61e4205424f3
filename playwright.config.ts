import { defineConfig } from '@playwright/test';
import { findChromium, QUIET_FLAGS } from './scripts/chromium.js';

/** The browser tests that fit into the ten minutes of `npm test`. `test:e2e` runs the others. */
const CORE = '{main-job,owners-and-pets,songs,playlists,installation,accounts,releases}.spec.ts';

export default defineConfig({
  testDir: 'tests/e2e',
  projects: process.env.RECORD
    ? [{ name: 'record', testMatch: 'upgrades/record.ts' }]
    : [
        { name: 'core', testMatch: CORE },
        { name: 'rest', testMatch: '*.spec.ts', testIgnore: CORE }
      ],
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    locale: 'en-GB',
    reducedMotion: 'reduce',
    launchOptions: { executablePath: await findChromium(), args: QUIET_FLAGS }
  }
});
