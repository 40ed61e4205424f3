import { execFile } from 'node:child_process';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { version as sqliteVersion } from 'better-sqlite3/package.json';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { inRoot, root } from '../../scripts/run.js';
import { signedUp } from '../process/visitor';
import { newPet } from '../support/operations';
import { scratchFolder, scratchServer } from '../support/scratch';

const timeout = 900_000;

/** Without what `npm run` says about this checkout, which is also on PATH. */
const env: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(?!config)|npm_config_(local_prefix|allow_scripts)|NODE_ENV|VITEST)/.test(name)
    )
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.startsWith(root))
    .join(':')
};

async function run(cwd: string, program: string, ...args: string[]) {
  return (await promisify(execFile)(program, args, { cwd, env })).stdout.trim();
}

/**
 * better-sqlite3's install script looks for a binary of its own version in a folder, then on the
 * web, and then compiles for minutes. This puts the checkout's in that folder.
 */
async function offerSqliteBinary() {
  const { versions, platform, arch } = process;
  const folder = (env.npm_config_better_sqlite3_local_prebuilds = scratchFolder());
  const archive = `better-sqlite3-v${sqliteVersion}-node-v${versions.modules}-${platform}-${arch}.tar.gz`;
  const binary = 'build/Release/better_sqlite3.node';
  await run(inRoot('node_modules/better-sqlite3'), 'tar', '-czf', join(folder, archive), binary);
}

async function install(folder: string, ...args: string[]) {
  await offerSqliteBinary();
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...args);
}

async function expectToWork(program: string) {
  const elsewhere = scratchFolder();
  const satchel = (...args: string[]) => run(elsewhere, program, ...args);
  expect(await satchel('--version')).toBe(version);
  expect(await satchel('--help')).toMatch(/serve[^]+import[^]+backup[^]+restore[^]+user/);

  const server = await scratchServer({ program });
  const ada = await signedUp(server, 'ada');
  const page = await ada.send('/pets/rex');
  const script = /\/_app\/immutable\/entry\/start[\w.-]+/.exec(page.body)[0];
  for (const path of [
    script,
    '/shell',
    '/service-worker.js',
    '/manifest.webmanifest',
    '/healthz'
  ]) {
    expect([path, (await ada.send(path)).status]).toEqual([path, 200]);
  }
  expect((await ada.wire.send(newPet('rex'))).status).toBe('accepted');

  writeFileSync(join(elsewhere, 'owners.csv'), 'Name\nAnn');
  await satchel('import', 'owners.csv', '--kind', 'owner', '--user', 'ada', '--data', server.data);
  expect(await ada.wire.download()).toHaveLength(2);
  await satchel('backup', 'backup.db', '--data', server.data);
  expect(await satchel('restore', 'backup.db')).toContain('Restored 1 account');

  // The driver is bundled, and gets as far as looking for a socket in an empty folder.
  const url = `postgres:///none?host=${scratchFolder()}`;
  for (const command of [
    ['serve', '--port', '0'],
    ['user', 'list']
  ]) {
    await expect(satchel(...command, '--database-url', url)).rejects.toThrow(
      /PostgreSQL database: connect ENOENT/
    );
  }
}

test(
  'the tarball installs globally, with nothing but the native modules',
  { timeout },
  async () => {
    const prefix = scratchFolder();
    const [{ filename, files }] = JSON.parse(
      await run(root, 'npm', 'pack', '--json', '--pack-destination', prefix)
    );
    expect(files.filter(({ path }) => /^(src|tests|data)\/|\.map$/.test(path))).toEqual([]);
    await install(prefix, '--global', '--prefix', prefix, `./${filename}`);

    const packages = readdirSync(join(prefix, 'lib/node_modules/satchel/node_modules'));
    expect(packages.filter((name) => /sqlite|lucia|svelte|kysely|^pg/.test(name))).toEqual([
      'better-sqlite3'
    ]);
    await expectToWork(join(prefix, 'bin/satchel'));
  }
);

test('a git URL installs, and builds itself', { timeout }, async () => {
  // A commit of the files as they are now, made in a repository of its own.
  const repository = scratchFolder();
  const git = (...args: string[]) =>
    run(root, 'git', `--git-dir=${repository}`, `--work-tree=${root}`, ...args);
  await run(repository, 'git', 'init', '--bare');
  await git('add', '--all');
  await git(
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Test'
  );

  const project = scratchFolder();
  writeFileSync(join(project, 'package.json'), '{}');
  await install(project, `git+${pathToFileURL(repository)}`);
  expect(existsSync(join(project, 'node_modules/vite'))).toBe(false);
  await expectToWork(join(project, 'node_modules/.bin/satchel'));
});
