import { installFirefoxAndWebKitIfNeeded } from './browsers.js';
import { buildIfNeeded } from './bundle.js';
import { installChromiumIfNeeded } from './chromium.js';
import { installIfNeeded } from './packages.js';
import { runTests } from './run.js';

installFirefoxAndWebKitIfNeeded();
installIfNeeded();
await installChromiumIfNeeded();
buildIfNeeded();
runTests('browsers');
