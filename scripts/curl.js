import { installFromDebian } from './debian-packages.js';
import { attempt, fail } from './run.js';

const hasCurl = () => attempt('curl', ['--version'], { stdio: 'ignore' });

/**
 * A test runs the examples in docs/api.md.
 * @returns {void}
 */
export function installCurlIfNeeded() {
  if (!hasCurl()) installFromDebian(['curl']);
  if (!hasCurl()) fail('The tests need curl. Install it, and run them again.');
}
