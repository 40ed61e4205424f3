import { attempt } from './run.js';

/**
 * Installs Debian packages if this process may, which on a new CI machine it does.
 * @param {string[]} packages
 * @returns {void}
 */
export function installFromDebian(packages) {
  if (process.getuid?.() !== 0 || !attempt('apt-get', ['update'])) return;
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  attempt('apt-get', ['install', '--yes', '--no-install-recommends', ...packages], { env });
}
