import { buildIfNeeded } from './build-app.js';
import { installChromiumIfNeeded } from './chromium.js';
import { installFullChromiumIfNeeded } from './full-chromium.js';
import { installIfNeeded } from './install-packages.js';
import { run } from './run.js';

installIfNeeded();
await installChromiumIfNeeded();
await installFullChromiumIfNeeded();
buildIfNeeded();
run('npx', ['playwright', 'test', '--project=rest', ...process.argv.slice(2)]);
