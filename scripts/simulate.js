import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { installIfNeeded } from './install-packages.js';
import { fail, inRoot, root, run } from './run.js';

const VITEST = [
  inRoot('node_modules/vitest/vitest.mjs'),
  'run',
  'tests/simulation',
  // Several run at once, so none may write the cache or redraw the screen.
  '--no-cache',
  '--reporter=dot',
  // Histories make a great deal of short-lived garbage.
  '--execArgv=--max-semi-space-size=64'
];

/**
 * @param {string} name
 * @param {number} otherwise
 * @returns {number}
 */
function setting(name, otherwise) {
  const value = Number(process.env[name] ?? otherwise);
  return Number.isSafeInteger(value) && value > 0
    ? value
    : fail(`${name} must be a whole number from 1 up.`);
}

const [first, count] = [setting('SEED', 1), setting('HISTORIES', 10_000)];
const shards = Math.min(availableParallelism(), count);

/**
 * Plays one core's share of the seeds.
 * @param {number} shard
 * @returns {Promise<boolean>} whether they kept the promises
 */
async function play(shard) {
  const start = Math.floor((count * shard) / shards);
  const end = Math.floor((count * (shard + 1)) / shards);
  const env = { ...process.env, SEED: `${first + start}`, HISTORIES: `${end - start}` };
  const child = spawn(process.execPath, VITEST, { cwd: root, env, stdio: 'inherit' });
  const [code] = await once(child, 'close');
  return code === 0;
}

installIfNeeded();
run('npx', ['svelte-kit', 'sync']);
const started = Date.now();
const passed = await Promise.all(Array.from({ length: shards }, (_, shard) => play(shard)));
if (passed.includes(false)) {
  fail('A history failed. Play it again with: SEED=<its seed> HISTORIES=1 npm run simulate');
}
const seconds = Math.round((Date.now() - started) / 1_000);
console.log(`Seeds ${first} to ${first + count - 1} kept the promises, in ${seconds} s.`);
