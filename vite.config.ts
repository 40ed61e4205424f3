import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig, type Plugin } from 'vitest/config';

/** The other folders have scripts of their own, which set up what they need. */
const folders = (process.env.TEST_FOLDERS ?? 'unit simulation process').split(' ');

/**
 * SvelteKit does without AsyncLocalStorage where there is none, and Satchel uses nothing that needs
 * it. Before Node 24 it slows every promise in the process.
 */
const withoutAsyncStorage: Plugin = {
  name: 'without-async-storage',
  apply: 'build',
  enforce: 'pre',
  config: () => ({ ssr: { noExternal: ['@sveltejs/kit'] } }),
  resolveId: (id, importer) =>
    id === 'node:async_hooks' && importer?.includes('@sveltejs/kit') ? '\0no-async-hooks' : null,
  load: (id) => (id === '\0no-async-hooks' ? 'export {}' : null)
};

export default defineConfig({
  plugins: [withoutAsyncStorage, sveltekit()],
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
