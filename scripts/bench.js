import { existsSync } from 'node:fs';
import { buildIfNeeded } from './build-app.js';
import { installChromiumIfNeeded } from './chromium.js';
import { installFullChromiumIfNeeded } from './full-chromium.js';
import { installIfNeeded } from './install-packages.js';
import { inRoot, root, run } from './run.js';

// Standard output is for the figures alone, so that `--json` can be piped.
const { log } = console;
console.log = console.error;
installIfNeeded();
await installChromiumIfNeeded();
await installFullChromiumIfNeeded();
buildIfNeeded();
if (!existsSync(inRoot('tests/bench/peers/node_modules/.package-lock.json'))) {
  const options = ['--ignore-scripts', '--no-audit', '--no-fund'];
  run('npm', ['ci', ...options], { cwd: inRoot('tests/bench/peers'), stdio: 'pipe' });
}
console.log = log;

const { runnerImport } = await import('vite');
await runnerImport(inRoot('tests/bench/run.ts'), {
  root,
  resolve: { alias: { $lib: inRoot('src/lib') } }
});
