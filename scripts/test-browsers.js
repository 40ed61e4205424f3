import { installFirefoxAndWebKitIfNeeded } from './firefox-and-webkit.js';
import { buildIfNeeded } from './build-app.js';
import { installChromiumIfNeeded } from './chromium.js';
import { installIfNeeded } from './install-packages.js';
import { runTests } from './run.js';

installFirefoxAndWebKitIfNeeded();
installIfNeeded();
await installChromiumIfNeeded();
buildIfNeeded();
runTests('browsers');
