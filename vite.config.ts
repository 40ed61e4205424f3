import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vitest/config';
import { BUILD_TARGET } from './scripts/oldest-browsers.js';

/** The other folders have scripts of their own, which set up what they need. */
const folders = (process.env.TEST_FOLDERS ?? 'unit simulation process').split(' ');

/**
 * Left alone, the bundler makes a file of every icon and component that two pages share. Small
 * files compress badly, and each is a request. A group also takes in what its modules import.
 */
const groups = [
  // The root layout, the error page and the home page.
  { name: 'home', test: /src[\\/]routes[\\/]\+\w+\.\w+$/ },
  { name: 'icons', test: '@lucide' },
  // The app often opens at a list.
  { name: 'list', test: /ui[\\/]list[\\/]ListPage\.svelte$/ },
  { name: 'player', test: /ui[\\/]player[\\/](player|listening)\.svelte\.ts$/ }
];

export default defineConfig({
  plugins: [sveltekit()],
  // `npm run dev` would find a worker's packages only when it starts, and then reload the page.
  optimizeDeps: { entries: ['src/**/*.worker.ts'] },
  // Otherwise a worker is one file, with all that it would load on demand.
  worker: { format: 'es' },
  build: {
    target: BUILD_TARGET,
    // The content security policy allows no data: addresses.
    assetsInlineLimit: 0
  },
  environments: {
    client: { build: { rolldownOptions: { output: { codeSplitting: { groups } } } } }
  },
  test: {
    include: folders.map((folder) => `tests/${folder}/**/*.test.ts`),
    // No test may reach a real database that the shell has been set up for.
    env: { DATABASE_URL: '' },
    // Vitest would leave one core idle, which on two is half of them.
    maxWorkers: process.env.TEST_FOLDERS ? undefined : '100%',
    expect: { poll: { timeout: 30_000 } },
    testTimeout: 120_000,
    hookTimeout: 60_000
  }
});
