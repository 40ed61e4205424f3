import { buildIfNeeded } from './build-app.js';
import { installChromiumIfNeeded } from './chromium.js';
import { installIfNeeded } from './install-packages.js';
import { buildOldReleaseIfNeeded } from './old-release.js';
import { run } from './run.js';

installIfNeeded();
buildOldReleaseIfNeeded();
await installChromiumIfNeeded();
buildIfNeeded();
run('npx', ['playwright', 'test', '--config=tests/old-app', ...process.argv.slice(2)]);
