// Builds an earlier release from git history, for the tests of an upgrade.
import { cpSync, existsSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt, fail, inRoot, run } from './run.js';

/** The last release before people could add fields and lists of their own. */
const COMMIT = '9aec2b9fc95f2321d0ff32d6d895ecb4ff773acc';

/** From under node_modules, its server finds the checkout's SQLite, which is already compiled. */
const CACHE = inRoot(`node_modules/.cache/satchel-releases/${COMMIT}`);

export const OLD_COMMAND = join(CACHE, 'build/cli/satchel.js');

/**
 * @param {string} folder an empty one
 * @returns {void}
 */
function buildIn(folder) {
  const archive = join(folder, 'source.tar');
  run('git', ['archive', `--output=${archive}`, COMMIT]);
  /** @type {import('node:child_process').SpawnSyncOptions} */
  const options = { cwd: folder, stdio: 'pipe' };
  run('tar', ['-xf', archive], options);
  const quick = ['--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund'];
  run('npm', ['ci', '--include=dev', ...quick], options);
  // Its `npm run build` would install again, in order to compile SQLite.
  const env = { ...process.env, NODE_ENV: 'production' };
  run('npx', ['vite', 'build'], { ...options, env });
  run('npx', ['vite', 'build', '--config=src/cli/vite.config.js'], { ...options, env });
}

/** @returns {void} */
export function buildOldReleaseIfNeeded() {
  if (existsSync(OLD_COMMAND)) return;
  const name = COMMIT.slice(0, 7);
  if (!attempt('git', ['cat-file', '-e', `${COMMIT}^{commit}`], { stdio: 'ignore' })) {
    fail(
      `This test builds commit ${name}, which is not in this folder's git history. ` +
        'If the clone is shallow, run "git fetch --unshallow".'
    );
  }
  console.log(`Building release ${name}.`);
  const folder = mkdtempSync(join(tmpdir(), 'satchel-release-'));
  // A step that fails ends the process.
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  buildIn(folder);

  // An interrupted copy must not pass for a whole one.
  const partial = `${CACHE}.partial`;
  for (const path of [partial, CACHE]) rmSync(path, { recursive: true, force: true });
  for (const kept of ['build', 'package.json']) {
    cpSync(join(folder, kept), join(partial, kept), { recursive: true });
  }
  renameSync(partial, CACHE);
}
