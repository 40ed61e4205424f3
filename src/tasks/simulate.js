import { installIfNeeded } from './packages.js';
import { run } from './run.js';

installIfNeeded();
run('npx', ['svelte-kit', 'sync']);
run('npx', ['vitest', 'run', 'tests/simulation'], { env: { HISTORIES: '10000', ...process.env } });
