import { defineConfig } from '@playwright/test';
import usual from '../../playwright.config';

export default defineConfig({
  ...usual,
  testDir: '.',
  projects: [{ name: 'old-app' }],
  timeout: 180_000
});
