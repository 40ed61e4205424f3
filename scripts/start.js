import { pathToFileURL } from 'node:url';
import { buildIfNeeded } from './bundle.js';
import { installIfNeeded } from './packages.js';
import { inRoot } from './run.js';

installIfNeeded();
buildIfNeeded();

// In this process, so that a signal sent to it reaches the server.
process.argv.splice(2, 0, 'serve');
await import(pathToFileURL(inRoot('build/cli/satchel.js')).href);
