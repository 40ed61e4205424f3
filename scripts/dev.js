import { installIfNeeded } from './install-packages.js';
import { run } from './run.js';

installIfNeeded();
run('npx', ['vite', 'dev', ...process.argv.slice(2)]);
