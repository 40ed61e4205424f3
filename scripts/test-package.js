import { buildIfNeeded } from './build-app.js';
import { installIfNeeded } from './install-packages.js';
import { runTests } from './run.js';

installIfNeeded();
buildIfNeeded();
runTests('package');
