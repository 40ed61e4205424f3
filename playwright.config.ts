import { defineConfig } from '@playwright/test';
import { findChromium, QUIET_FLAGS } from './scripts/chromium.js';

export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: process.env.RECORD ? 'upgrades/record.ts' : '*.spec.ts',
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
