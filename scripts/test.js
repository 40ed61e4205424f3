import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { buildIfNeeded } from './build-app.js';
import { installChromiumIfNeeded } from './chromium.js';
import { installCurlIfNeeded } from './curl.js';
import { installIfNeeded } from './install-packages.js';
import { fail, root, run } from './run.js';

installIfNeeded();
await installChromiumIfNeeded();
installCurlIfNeeded();

// Linting and the type check each keep one core busy, so they run side by side.
const lint = once(spawn('npm run lint', { cwd: root, stdio: 'inherit', shell: true }), 'exit');
buildIfNeeded();
run('npm', ['run', 'check']);
if ((await lint)[0] !== 0) fail('"npm run lint" failed.');

run('npx', ['vitest', 'run']);
run('npx', ['playwright', 'test', '--project=core']);
