import { buildIfNeeded } from './build-app.js';
import { installChromiumIfNeeded } from './chromium.js';
import { installFromDebian } from './debian-packages.js';
import { installIfNeeded } from './install-packages.js';
import { attempt, fail, runTests } from './run.js';

// Debian's nginx is not on an ordinary user's PATH.
process.env.PATH += ':/usr/sbin';

/** @returns {boolean} */
const areInstalled = () =>
  attempt('caddy', ['version'], { stdio: 'ignore' }) &&
  attempt('nginx', ['-v'], { stdio: 'ignore' });

if (!areInstalled()) installFromDebian(['caddy', 'nginx-light']);
if (!areInstalled()) fail('This needs both proxies. Run "sudo apt-get install caddy nginx-light".');
installIfNeeded();
await installChromiumIfNeeded();
buildIfNeeded();
runTests('proxies');
