import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

// Bundles the command with all that it imports, except the native modules.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true, external: ['better-sqlite3', '@node-rs/argon2'] },
  resolve: { alias: { $lib: fileURLToPath(new URL('../lib', import.meta.url)) } },
  build: { ssr: 'src/cli/satchel.ts', outDir: 'build/cli', target: 'node20' }
});
