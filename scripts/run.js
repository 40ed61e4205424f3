// These scripts are plain JavaScript, because they run before anything is
// installed.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * @param {string} relative
 * @returns {string}
 */
export const inRoot = (relative) => join(root, relative);

/**
 * @param {string[]} names in order of preference
 * @returns {string | undefined} the path of the first that is on PATH
 */
export function findProgram(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a command in the project's folder, with its output shown. Piped output is shown only
 * if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {boolean} whether it succeeded
 */
export function attempt(command, args, options) {
  // On Windows, npm and npx are batch files.
  const shell = process.platform === 'win32' && /^np[mx]$/.test(command);
  const result = spawnSync(command, args, { cwd: root, stdio: 'inherit', shell, ...options });
  if (result.status !== 0 && options?.stdio === 'pipe') {
    console.error(`${result.stdout}${result.stderr}`);
  }
  return result.status === 0;
}

/**
 * Like `attempt`, but a failure ends the task.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {void}
 */
export function run(command, args, options) {
  if (!attempt(command, args, options)) fail(`"${[command, ...args].join(' ')}" failed.`);
}

/**
 * Runs Vitest on some folders of `tests`, with the arguments that the script was given.
 * @param {string} folders separated by spaces
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {void}
 */
export function runTests(folders, env = process.env) {
  run('npx', ['vitest', 'run', ...process.argv.slice(2)], {
    env: { ...env, TEST_FOLDERS: folders }
  });
}
