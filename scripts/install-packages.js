import { existsSync, readFileSync } from 'node:fs';
import { attempt, fail, inRoot, run } from './run.js';

/**
 * @param {string} lockfile
 * @returns {Record<string, { version: string, optional?: boolean }>}
 */
const packagesIn = (lockfile) =>
  existsSync(inRoot(lockfile)) ? JSON.parse(readFileSync(inRoot(lockfile), 'utf8')).packages : {};

/** @returns {boolean} */
function isInstalled() {
  const installed = packagesIn('node_modules/.package-lock.json');
  const complete = Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version
  );
  // A native module built for another version of Node is there, but does not load.
  const probe = ['-e', "require('better-sqlite3')(':memory:')"];
  return complete && attempt(process.execPath, probe, { stdio: 'ignore' });
}

/** @returns {void} */
export function installIfNeeded() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    fail(`Satchel needs Node 20.19 or later. This is ${process.versions.node}.`);
  }
  if (isInstalled()) return;
  console.log('Installing packages. This can take a few minutes if SQLite has to be compiled.');
  run('npm', ['ci', '--include=dev', '--no-audit', '--no-fund'], {
    // node-gyp compiles on one core unless told otherwise.
    env: { JOBS: 'max', ...process.env }
  });
}
