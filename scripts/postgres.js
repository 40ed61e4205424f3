import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { installFromDebian } from './debian-packages.js';
import { fail, run } from './run.js';

/** Debian keeps the server's programs off PATH, in a folder for each version. */
const DEBIAN = '/usr/lib/postgresql';

/** @returns {string | undefined} the folder with PostgreSQL's programs */
function findPrograms() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => +b - +a) : [];
  const onPath = (process.env.PATH ?? '').split(delimiter);
  return [...versions.map((version) => join(DEBIAN, version, 'bin')), ...onPath].find((folder) =>
    ['initdb', 'pg_ctl'].every((program) => existsSync(join(folder, program)))
  );
}

/** @returns {Promise<number>} */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  await once(server.close(), 'close');
  return port;
}

/** @returns {{ uid: number, gid: number } | undefined} PostgreSQL refuses to run as root */
export function unprivileged() {
  if (process.getuid?.() !== 0) return undefined;
  const [uid = 0, gid = 0] = ['-u', '-g'].map((flag) =>
    Number(execFileSync('id', [flag, 'nobody']))
  );
  return { uid, gid };
}

/**
 * Starts a throwaway PostgreSQL on loopback. It goes, with its data, when this process exits.
 * @param {{ durable?: boolean }} [options] a benchmark needs commits to reach the disk
 * @returns {Promise<string>} its URL
 */
export async function startPostgres({ durable = true } = {}) {
  if (!findPrograms()) installFromDebian(['postgresql']);
  const programs =
    findPrograms() ??
    fail('This needs PostgreSQL. Run "sudo apt-get install postgresql", or put initdb on PATH.');
  const folder = mkdtempSync(join(tmpdir(), 'satchel-postgres-'));
  const user = unprivileged();
  if (user) chownSync(folder, user.uid, user.gid);
  /** @type {(program: string, ...args: string[]) => void} */
  const call = (program, ...args) =>
    run(join(programs, program), ['--pgdata=data', ...args], {
      cwd: folder,
      stdio: 'pipe',
      ...user
    });

  process.once('exit', () => {
    if (existsSync(join(folder, 'data/postmaster.pid'))) call('pg_ctl', 'stop', '--mode=immediate');
    rmSync(folder, { recursive: true, force: true });
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

  const [password, port] = [randomBytes(12).toString('hex'), await freePort()];
  writeFileSync(join(folder, 'password'), password, { mode: 0o644 });
  const access = ['--username=satchel', '--pwfile=password', '--auth=scram-sha-256'];
  // Like most real ones, and unlike SQLite, it orders text by the rules of a language.
  const text = [
    '--encoding=UTF8',
    '--locale=C',
    '--locale-provider=icu',
    '--icu-locale=en-u-ka-shifted'
  ];
  call('initdb', '--no-sync', ...access, ...text);
  const settings = `-h 127.0.0.1 -p ${port} -c unix_socket_directories= -c fsync=${durable}`;
  call('pg_ctl', 'start', '--wait', '--log=log', `--options=${settings}`);
  return `postgres://satchel:${password}@127.0.0.1:${port}/postgres`;
}
