import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { quickSpreads } from '../tasks/plugins/server.js';

// Bundles the command with all that it imports, except the native modules.
export default defineConfig({
  publicDir: false,
  plugins: [quickSpreads],
  resolve: { alias: { $lib: fileURLToPath(new URL('../lib', import.meta.url)) } },
  build: { ssr: 'src/cli/satchel.ts', outDir: 'build/cli', target: 'node20' }
});
