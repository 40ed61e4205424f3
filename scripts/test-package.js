import { buildIfNeeded } from './bundle.js';
import { installIfNeeded } from './packages.js';
import { runTests } from './run.js';

installIfNeeded();
buildIfNeeded();
runTests('package');
