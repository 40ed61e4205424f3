import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PIECE_BYTES } from '$lib/model/files/protocol';
import { storeAt } from '$lib/server/files/open-store';
import { attach, download, fileTransport, upload } from '../process/file-requests';
import { signedUp, Visitor } from '../process/visitor';
import { hashOf, noise, sendFile } from '../support/files';
import { purge, trash } from '../support/operations';
import { emptyPostgres } from '../support/postgres';
import { scratchFolder, scratchServer } from '../support/scratch';
import { satchel } from '../support/server';
import { testStore } from '../support/store-contract';

const { TEST_S3_URL, S3_ACCESS_KEY_ID, S3_SECRET_ACCESS_KEY } = process.env;
const FILM = noise(12.5 * PIECE_BYTES);

/** The settings for an empty place in the bucket. */
const emptyBucket = () => ({
  S3_URL: `${TEST_S3_URL}/${randomUUID()}`,
  S3_ACCESS_KEY_ID,
  S3_SECRET_ACCESS_KEY
});
const at = (server, { account, cookie }: Visitor) =>
  Object.assign(new Visitor(server), { account, cookie });

async function keysIn({ S3_URL: s3Url }) {
  const keys = [];
  for await (const key of storeAt({ s3Url }).list()) keys.push(key);
  return keys;
}

testStore('S3', () => storeAt({ s3Url: emptyBucket().S3_URL }), 1_005);

test('two servers take the pieces of a file in turn, and each serves it until it is purged', async () => {
  const env = { DATABASE_URL: await emptyPostgres(), ...emptyBucket() };
  const servers = await Promise.all([scratchServer({ env }), scratchServer({ env })]);
  const ada = await signedUp(servers[0], 'ada');
  const both = servers.map((server) => at(server, ada));
  const file = await attach(ada, FILM, 'film');
  await Promise.all(
    [both, both.toReversed()].map((order) => sendFile(fileTransport(...order), file, FILM))
  );
  for (const visitor of both) {
    expect(hashOf((await download(visitor, file)).bytes)).toBe(file.hash);
    expect((await download(visitor, file, { headers: { range: 'bytes=-7' } })).bytes).toEqual(
      FILM.subarray(-7)
    );
  }
  expect((await servers[1].run('check')).stdout).toMatch(/Checked 1 file in .*all is well/);
  await both[1].wire.send(trash('film'), purge('film'));
  expect(await keysIn(env)).toEqual([]);
});

test('files go from a folder to S3 with their database, and back through a backup', async () => {
  const server = await scratchServer();
  const ada = await signedUp(server, 'ada');
  const file = await upload(ada, FILM);
  const env = { DATABASE_URL: await emptyPostgres(), ...emptyBucket() };
  await server.stop();
  expect(
    (await server.run('copy-to-postgres', '--database-url', env.DATABASE_URL)).stderr
  ).toContain('Say where they are');
  expect((await satchel(['copy-to-postgres', '--data', server.data], env)).code).toBe(0);
  await server.restart({ env });
  expect(hashOf((await download(ada, file)).bytes)).toBe(file.hash);

  const backup = join(scratchFolder(), 'backup.db');
  expect((await server.run('backup', backup)).stdout).toContain('and 1 file');
  const restored = await scratchServer();
  await restored.stop();
  await restored.run('restore', backup);
  await restored.restart();
  expect(hashOf((await download(at(restored, ada), file)).bytes)).toBe(file.hash);
});

test('what would lose files is refused', async () => {
  const env = { DATABASE_URL: await emptyPostgres() };
  const bare = await scratchServer({ env });
  const ada = await signedUp(bare, 'ada');
  await expect(upload(ada, noise(1))).rejects.toThrow('This server has no place for files');
  expect(bare.output).toContain('files are refused until');

  const bucket = emptyBucket();
  const start = (more) => scratchServer({ env: { ...env, ...more } });
  await expect(start({ ...bucket, S3_SECRET_ACCESS_KEY: 'wrong' })).rejects.toThrow(
    'SignatureDoesNotMatch'
  );
  await expect(start({ S3_URL: bucket.S3_URL })).rejects.toThrow('needs S3_ACCESS_KEY_ID');
  await expect(start({ ...bucket, FILES_DIR: scratchFolder() })).rejects.toThrow('not both');
  const server = await start(bucket);
  await expect(start({ FILES_DIR: scratchFolder() })).rejects.toThrow(
    'other servers of this database'
  );
  await upload(at(server, ada), noise(1));
  await expect(start(emptyBucket())).rejects.toThrow('are somewhere else');
  await expect(start({})).rejects.toThrow('Say where they are');
});
