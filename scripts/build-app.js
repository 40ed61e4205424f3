import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inRoot, run } from './run.js';

const STAMP = inRoot('build/.sources');
const INPUTS = [
  'package.json',
  'package-lock.json',
  'svelte.config.js',
  'vite.config.ts',
  'scripts/oldest-browsers.js'
];

/** @returns {string} a digest of everything that goes into the build */
function sourcesDigest() {
  const inFolders = ['src', 'static'].flatMap((folder) =>
    readdirSync(inRoot(folder), { recursive: true, encoding: 'utf8' }).map((f) => join(folder, f))
  );
  const hash = createHash('sha256');
  for (const file of [...INPUTS, ...inFolders.sort()]) {
    if (statSync(inRoot(file)).isFile()) hash.update(file).update(readFileSync(inRoot(file)));
  }
  return hash.digest('hex');
}

/** @returns {void} */
export function build() {
  const digest = sourcesDigest();
  // The bundler has pages to say about other people's packages.
  /** @type {import('node:child_process').SpawnSyncOptions} */
  const options = { stdio: 'pipe', env: { ...process.env, NODE_ENV: 'production' } };
  // Standard output may be that of `npm pack`, which scripts read.
  console.error('Building Satchel.');
  rmSync(STAMP, { force: true });
  run('npx', ['vite', 'build'], options);
  run('npx', ['vite', 'build', '--config=src/cli/vite.config.js'], options);
  writeFileSync(STAMP, digest);
}

/** @returns {void} */
export function buildIfNeeded() {
  if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== sourcesDigest()) build();
}
