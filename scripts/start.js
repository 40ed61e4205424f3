import { pathToFileURL } from 'node:url';
import { buildIfNeeded } from './build-app.js';
import { installIfNeeded } from './install-packages.js';
import { inRoot } from './run.js';

installIfNeeded();
buildIfNeeded();

// In this process, so that a signal sent to it reaches the server.
process.argv.splice(2, 0, 'serve');
await import(pathToFileURL(inRoot('build/cli/satchel.js')).href);
