import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installFromDebian } from './debian-packages.js';
import { freePort, unprivileged } from './postgres.js';
import { attempt, fail } from './run.js';

// Debian's PgBouncer is not on an ordinary user's PATH.
const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };

/** @returns {void} */
export function installPgBouncerIfNeeded() {
  const isInstalled = () => attempt('pgbouncer', ['--version'], { stdio: 'ignore', env });
  if (!isInstalled()) installFromDebian(['pgbouncer']);
  if (!isInstalled()) fail('This needs PgBouncer. Run "sudo apt-get install pgbouncer".');
}

/**
 * Starts a throwaway PgBouncer on loopback, with its default settings but for the pool mode.
 * @param {string} database the URL of the database behind it
 * @param {'session' | 'transaction' | 'statement'} mode
 * @returns {Promise<{ url: string, stop: () => Promise<void> }>}
 */
export async function startPgBouncer(database, mode) {
  const url = new URL(database);
  const folder = mkdtempSync(join(tmpdir(), 'satchel-pgbouncer-'));
  const user = unprivileged();
  if (user) chownSync(folder, user.uid, user.gid);
  const port = await freePort();
  const settings = [
    '[databases]',
    `* = host=${url.hostname} port=${url.port}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = scram-sha-256',
    'auth_file = users',
    `pool_mode = ${mode}`
  ];
  writeFileSync(join(folder, 'settings.ini'), `${settings.join('\n')}\n`, { mode: 0o644 });
  writeFileSync(join(folder, 'users'), `"${url.username}" "${url.password}"\n`, { mode: 0o644 });

  const child = spawn('pgbouncer', ['settings.ini'], { cwd: folder, env, ...user });
  const ended = once(child, 'close').finally(() => rmSync(folder, { recursive: true }));
  let output = '';
  await new Promise((resolve, reject) => {
    child.stderr.on('data', (text) => (output += text).includes('process up') && resolve(null));
    ended.then(() => reject(new Error(`PgBouncer did not start:\n${output}`)), reject);
  });
  url.port = String(port);
  return {
    url: url.href,
    async stop() {
      child.kill('SIGKILL');
      await ended;
    }
  };
}
