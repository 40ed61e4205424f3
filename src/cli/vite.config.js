import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

// Bundles the command with all that it imports, except the native modules.
export default defineConfig({
  publicDir: false,
  resolve: { alias: { $lib: fileURLToPath(new URL('../lib', import.meta.url)) } },
  ssr: { noExternal: true, external: ['better-sqlite3', '@node-rs/argon2'] },
  build: { ssr: 'src/cli/satchel.ts', outDir: 'build/cli', target: 'node20' }
});
