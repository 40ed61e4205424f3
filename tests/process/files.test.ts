import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { PIECE_BYTES } from '$lib/model/files/protocol';
import { newKey } from '$lib/server/files/file-store';
import { FolderStore } from '$lib/server/files/folder-store';
import { fileFields, hashOf, noise, pdf, png, sendFile } from '../support/files';
import { purge, trash } from '../support/operations';
import { scratchFolder, scratchServer } from '../support/scratch';
import { attach, download, fileTransport, upload, uploaded } from './file-requests';
import { PASSWORD, signedUp, Visitor } from './visitor';

const FILM = noise(3.5 * PIECE_BYTES);

function pathOf({ data }, { hash }) {
  const database = new Sqlite(join(data, 'satchel.db'), { readonly: true });
  const object = database.prepare('select object from files where hash = ?').pluck().get(hash);
  database.close();
  return join(data, 'files', object);
}

test('only a checked picture or audio is served inline, by range, and only to a member', async () => {
  const server = await scratchServer();
  const ada = await signedUp(server, 'ada');
  const saved = ['application/octet-stream', 'attachment'];
  for (const [bytes, [type, disposition]] of [
    [png(4, 3), ['image/png', 'inline']],
    [Buffer.from('fLaC\0\0\0"'), ['audio/flac', 'inline']],
    [Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>'), saved],
    [Buffer.from('<!doctype html><script>alert(1)</script>'), saved],
    [png(12_000, 12_000), saved],
    [pdf(), saved],
    [noise(0), saved]
  ]) {
    expect(await download(ada, await upload(ada, bytes))).toMatchObject({
      bytes,
      headers: {
        ...{ 'content-type': type, 'content-disposition': disposition },
        'content-security-policy': "default-src 'none'; sandbox",
        'x-content-type-options': 'nosniff'
      }
    });
  }

  const file = await upload(ada, noise(100));
  for (const [range, status, start, end, stated] of [
    ['bytes=10-19', 206, 10, 20, 'bytes 10-19/100'],
    ['bytes=90-500', 206, 90, 100, 'bytes 90-99/100'],
    ['bytes=95-', 206, 95, 100, 'bytes 95-99/100'],
    ['bytes=-3', 206, 97, 100, 'bytes 97-99/100'],
    ['bytes=100-', 416, 0, 0, 'bytes */100'],
    ['bytes=0-1,5-6', 200, 0, 100, undefined]
  ]) {
    const answer = await download(ada, file, { headers: { range } });
    expect([answer.status, answer.bytes, answer.headers['content-range']]).toEqual([
      status,
      noise(100).subarray(start, end),
      stated
    ]);
  }
  expect((await download(ada, file, { method: 'HEAD' })).headers['content-length']).toBe('100');
  expect((await download(new Visitor(server), file)).status).toBe(401);
  expect((await download(await signedUp(server, 'bob'), file)).status).toBe(404);
  expect((await download(ada, { ...file, hash: '..%2Fsatchel.db' })).status).toBe(400);
  expect(
    (await download(ada, file, { method: 'PUT', headers: { origin: 'https://example.com' } }))
      .status
  ).toBe(403);
  expect(server.output).not.toContain(file.hash);
});

test('a server that is killed between the bytes and the record takes the file again', async () => {
  const server = await scratchServer();
  const ada = await signedUp(server, 'ada');
  const file = await attach(ada, FILM);
  const store = new FolderStore(join(server.data, 'files'));
  // This holds the server up at the very statement that would list the file.
  const database = new Sqlite(join(server.data, 'satchel.db'));
  database.exec(`create trigger stall before insert on files begin
    select count(*) from (with recursive n(i) as (select 1 union all select i + 1 from n where i < 1e9) select i from n); end`);
  const sending = sendFile(fileTransport(ada), file, FILM).then(
    () => 'sent',
    () => 'cut off'
  );
  const hashes = async () => {
    const all = [];
    for await (const key of store.list()) all.push(hashOf(readFileSync(join(store.place, key))));
    return all;
  };
  await expect.poll(hashes).toContain(file.hash);
  await server.kill();
  expect(await sending).toBe('cut off');
  database.exec('drop trigger stall').close();

  await server.restart();
  expect([(await download(ada, file)).status, await uploaded(ada)]).toEqual([404, []]);
  expect(await fileTransport(ada).beginUpload(file)).toEqual({
    received: 3 * PIECE_BYTES,
    isStored: false
  });
  await sendFile(fileTransport(ada), file, FILM);
  expect(hashOf((await download(ada, file)).bytes)).toBe(file.hash);
  expect(await server.run('check')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('0 damaged, 1 unreferenced')
  });
});

test('a backup made while files come and go restores elsewhere, with every file that it lists', async () => {
  const server = await scratchServer();
  const ada = await signedUp(server, 'ada');
  const backup = join(scratchFolder(), 'backup.db');
  const file = await upload(ada, FILM);
  await fileTransport(ada).sendPiece(await attach(ada, noise(9e5)), 0, noise(PIECE_BYTES));
  let outcome;
  void server.run('backup', backup).then((done) => (outcome = done));
  for (let n = 0; !outcome; n++) {
    await upload(ada, noise(200_000, `${n}`), `f${n}`);
    if (n) await ada.wire.send(trash(`f${n - 1}`), purge(`f${n - 1}`));
  }
  expect(outcome).toMatchObject({ code: 0, stderr: '' });

  await server.stop();
  rmSync(server.data, { recursive: true });
  expect((await server.run('restore', backup)).stdout).toMatch(/Restored \d files? into/);
  await server.restart();
  expect(await uploaded(ada)).toContain(file.hash);
  for (const hash of await uploaded(ada))
    expect(hashOf((await download(ada, { ...file, hash })).bytes)).toBe(hash);
  expect((await server.run('check')).stdout).toContain('all is well');
  expect(readFileSync(join(server.data, 'satchel.db')).includes(FILM.subarray(0, 99))).toBe(false);
});

test('a backup of the first release restores, and that can be taken back with the files', async () => {
  const server = await scratchServer();
  const ada = await signedUp(server, 'bob');
  const file = await upload(ada, pdf());
  const backup = join(scratchFolder(), 'backup.db');
  writeFileSync(backup, gunzipSync(readFileSync('tests/fixtures/1/satchel.db.gz')));
  await server.stop();
  const { stdout } = await server.run('restore', backup);
  await server.restart();
  expect((await new Visitor(server).logIn('ada', 'correct horse')).status).toBe(200);
  expect((await new Visitor(server).logIn('bob', PASSWORD)).status).toBe(401);

  await server.stop();
  await server.run('restore', /kept as (.+)/.exec(stdout)[1]);
  await server.restart();
  expect((await download(ada, file)).bytes).toEqual(pdf());
});

test('check names what is missing, damaged and unreferenced, and a repair asks devices again', async () => {
  const server = await scratchServer();
  const ada = await signedUp(server, 'ada');
  const [good, lost, spoilt] = [
    await upload(ada, noise(1)),
    await upload(ada, noise(2)),
    await upload(ada, noise(3))
  ];
  expect(await server.run('check')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Checked 3 files')
  });
  rmSync(pathOf(server, lost));
  writeFileSync(pathOf(server, spoilt), 'rot');
  await new FolderStore(join(server.data, 'files')).put(newKey(), 1, [noise(1)]);

  const { code, stdout } = await server.run('check');
  expect([code, stdout]).toEqual([
    1,
    expect.stringContaining('1 missing, 1 damaged, 1 unreferenced')
  ]);
  expect(stdout).toMatch(new RegExp(`^missing .*${lost.hash}`, 'm'));
  expect(stdout).toMatch(new RegExp(`^damaged .*${spoilt.hash}`, 'm'));
  expect(await server.run('backup', join(scratchFolder(), 'backup.db'))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('lacks 2 missing or damaged files')
  });

  expect((await server.run('check', '--repair')).code).toBe(0);
  expect(await uploaded(ada)).toEqual([good.hash]);
  await sendFile(fileTransport(ada), spoilt, noise(3));
  expect((await download(ada, spoilt)).bytes).toEqual(noise(3));

  const elsewhere = join(scratchFolder(), 'files');
  await server.stop();
  renameSync(join(server.data, 'files'), elsewhere);
  await expect(server.restart()).rejects.toThrow('the files of this database are somewhere else');
  await server.restart({ args: ['--files-dir', elsewhere] });
  expect((await download(ada, good)).status).toBe(200);
});

test('commands that are not told where the files are stop, and only --adopt forgets those', async () => {
  const args = ['--files-dir', join(scratchFolder(), 'files')];
  const server = await scratchServer({ args });
  const ada = await signedUp(server, 'ada');
  const file = await upload(ada, pdf());
  const backup = join(scratchFolder(), 'backup.db');
  for (const command of [['backup', backup], ['check'], ['check', '--repair']]) {
    expect(await server.run(...command)).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/somewhere else.*--files-dir or --s3-url/)
    });
  }
  expect([existsSync(backup), (await download(ada, file)).status]).toEqual([false, 200]);
  expect((await server.run('check', ...args)).stdout).toContain('all is well');
  expect((await server.run('backup', backup, ...args)).stdout).toContain('and 1 file');

  await server.stop();
  expect((await server.run('check', '--adopt')).code).toBe(0);
  await server.restart({ args: [] });
  expect(await uploaded(ada)).toEqual([]);
});

test('the command imports an export with its files, and goes on after a refusal', async () => {
  const server = await scratchServer();
  const ada = await signedUp(server, 'ada');
  const folder = scratchFolder();
  const records = [
    { id: 'the-pet-rex', kind: 'pet', fields: { name: 'Rex' } },
    { id: 'the-film', kind: 'attachment', fields: fileFields('the-pet-rex', FILM) }
  ];
  writeFileSync(
    join(folder, 'satchel.json'),
    JSON.stringify({ format: 'satchel', version: 3, records })
  );
  await new FolderStore(folder).put('files/film', FILM.length, [FILM]);
  const run = (...more) => server.run('import', folder, '--user', 'ada', ...more);
  expect(await run('--largest-file', '1')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('card.pdf: It is larger than 1 MB')
  });
  expect((await run()).stdout).toContain('Imported into');
  expect(await uploaded(ada)).toEqual([hashOf(FILM)]);
  expect((await run()).stdout).toContain('There is nothing new');
});
