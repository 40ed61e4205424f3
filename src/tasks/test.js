import { buildIfNeeded } from './bundle.js';
import { installChromiumIfNeeded } from './chromium.js';
import { installIfNeeded } from './packages.js';
import { run } from './run.js';

installIfNeeded();
await installChromiumIfNeeded();
buildIfNeeded();
run('npm', ['run', 'lint']);
run('npm', ['run', 'check']);
run('npx', ['vitest', 'run']);
run('npx', ['playwright', 'test']);
