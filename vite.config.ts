import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [sveltekit()],
  // The content security policy allows no data: addresses.
  build: { assetsInlineLimit: 0 },
  test: {
    include: ['tests/{unit,simulation,process}/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 60_000
  }
});
