import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { schema } from '$lib/collections';
import { createAccount } from '$lib/server/accounts/accounts';
import { openDataFolder } from '$lib/server/database/sqlite';
import { createServices } from '$lib/server/services';
import { pull } from '$lib/server/sync/pull';
import { COMMAND, TestServer } from '../support/server';

const folder = mkdtempSync(join(tmpdir(), 'satchel-import-'));
let server, services, user;

beforeAll(async () => {
  server = await TestServer.start();
  services = createServices(openDataFolder(server.data), { schema });
  const profile = { username: 'sophie', email: 'sophie@example.com', displayName: 'Sophie' };
  user = await createAccount(services, profile, 'a long password');
});

afterAll(async () => {
  await services.database.close();
  await server.dispose();
  rmSync(folder, { recursive: true });
});

function write(path, content = '') {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
  return path;
}

const run = (...args) =>
  promisify(execFile)(process.execPath, [COMMAND, 'import', ...args], { cwd: folder }).then(
    (output) => ({ ...output, code: 0 }),
    (failure) => failure
  );

const intoAccount = (...args) => run(...args, '--user', 'Sophie', '--data', server.data);

async function stored(kind) {
  const request = { space: user.personal_space, seen: null, after: { seq: 0 } };
  const { records } = await pull(services, user.id, request);
  return records.filter((record) => record.kind === kind).map(({ fields }) => fields);
}

test('a dry run of a folder prints JSON, and makes no database', async () => {
  write('music/b/10 - Ada - Moth.flac');
  write('music/b/9 - Ada - Ferry [folk].mp3');
  const { stdout, code } = await run('music', '--dry-run', '--json');
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    format: 'names',
    songs: [
      { name: 'Ferry', artist: 'Ada', genres: ['folk'] },
      { name: 'Moth', artist: 'Ada', genres: [] }
    ],
    playlists: [],
    owners: [],
    pets: [],
    skipped: []
  });
  expect(existsSync(join(folder, 'data'))).toBe(false);
});

test('an import beside the running server waits for an answer, and lands once', async () => {
  const file = write('pets.csv', 'Called,Born,Owner\nLucky,01/02/2020,Ann\nLucky,,Ann');
  const flags = ['--kind', 'pet', '--column', 'Called=name'];
  const unanswered = await intoAccount(file, ...flags);
  expect(unanswered).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--dates day-first')
  });
  expect(await stored('pet')).toEqual([]);

  const first = await intoAccount(file, ...flags, '--dates', 'day-first');
  const second = await intoAccount(file, ...flags, '--dates', 'day-first');
  expect(first.stdout).toContain('2 new pets, 0 already there');
  expect(second.stdout).toContain('0 new pets, 2 already there');
  expect(await stored('pet')).toMatchObject([{ birthDate: '2020-02-01' }, { name: 'Lucky' }]);
  expect(await stored('owner')).toEqual([{ name: 'Ann' }]);
});

test('a table becomes a list, which a corrected one updates by its key', async () => {
  const table = (...rows) => write('wines.csv', ['Bin,Label,Bottles,Empty', ...rows].join('\n'));
  const first = await intoAccount(table('B1,Barolo,6,', 'B2,Rioja,2,'));
  expect(first.stdout).toContain('Bin=new:text, Label=name, Bottles=new:number, Empty=');
  expect(first.stdout).toContain('A column left out, for being empty: “Empty”.');

  const corrected = table('B1,Barolo,5,', 'B2,Rioja,2,', 'B3,Port,1,');
  const { stdout, stderr } = await intoAccount(corrected, '--match', 'Bin', '--json');
  expect(stderr).toContain(
    '1 new wine in the list “Wines”, 1 changed, 1 unchanged\n  Barolo: Bottles from “6” to “5”'
  );
  expect(JSON.parse(stdout).changes).toEqual({
    added: 1,
    changed: 1,
    unchanged: 1,
    values: [{ name: 'Barolo', field: 'Bottles', from: '6', to: '5' }]
  });
  expect(await stored('ownList')).toMatchObject([{ name: 'Wines' }]);
  expect((await intoAccount(corrected)).stdout).toContain('There is nothing new.');
});

test.each([
  [['a.csv', '--dry-run', '--match', 'Tag'], 'It has no column “Tag”.'],
  [['a.csv', '--dry-run', '--clear-empty'], '--clear-empty needs --match'],
  [['nowhere.csv', '--dry-run'], 'There is no file or folder at nowhere.csv.'],
  [['empty.csv', '--dry-run', '--json'], 'Cannot import empty.csv. It is empty.'],
  [['a.csv', '--dry-run', '--kind', 'weighIn'], 'is matched to Pet or Weight'],
  [['a.csv'], 'Name the account with --user'],
  [['a.csv', '--user', 'sophie', '--data', 'elsewhere'], 'There is no database in elsewhere.']
])('%j fails with its cause', async (args, cause) => {
  write('empty.csv');
  write('a.csv', 'Title,Artist\nFerry,Ada');
  expect(await run(...args)).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining(cause)
  });
});

test('an unknown account is named', async () => {
  const file = write('b.csv', 'Title,Artist\nFerry,Ada');
  const { stderr } = await run(file, '--user', 'nobody', '--data', server.data);
  expect(stderr).toContain('There is no account called nobody.');
});
