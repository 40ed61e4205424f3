import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vitest/config';

/** The other folders have scripts of their own, which set up what they need. */
const folders = (process.env.TEST_FOLDERS ?? 'unit simulation process').split(' ');

export default defineConfig({
  plugins: [sveltekit()],
  // The content security policy allows no data: addresses.
  build: { assetsInlineLimit: 0 },
  test: {
    include: folders.map((folder) => `tests/${folder}/**/*.test.ts`),
    // No test may reach a real database that the shell has been set up for.
    env: { DATABASE_URL: '' },
    testTimeout: 120_000,
    hookTimeout: 60_000
  }
});
