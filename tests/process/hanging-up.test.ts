import { once } from 'node:events';
import { request } from 'node:http';
import { expect, test } from 'vitest';
import { fileAddress } from '$lib/model/files/protocol';
import { ACCOUNT_HEADER, PROTOCOL_HEADER } from '$lib/model/protocol';
import { id } from '../support/operations';
import { scratchServer } from '../support/scratch';
import { attach } from './file-requests';
import { signedUp, withToken } from './visitor';

test('a sender that loses its signal halfway saves nothing, and is no error in the log', async () => {
  const server = await scratchServer({ args: ['--log-level', 'debug'] });
  const ada = await signedUp(server, 'ada');
  const { space, hash, size } = await attach(ada, Buffer.alloc(100));
  const token = (await server.run('token', 'create', 'Scale', '--user', 'ada')).stdout.trim();
  const before = await ada.wire.download();
  const headers = {
    origin: server.url,
    cookie: ada.cookie,
    authorization: `Bearer ${token}`,
    [PROTOCOL_HEADER]: '1',
    [ACCOUNT_HEADER]: ada.account.id,
    'content-type': 'application/json',
    'content-length': size,
    expect: '100-continue'
  };
  const files = `/api/v1/pets/${id('rex')}/files`;
  const writes = () => server.log.filter(({ method = 'GET' }) => method !== 'GET').length;

  for (const [method, path] of [
    ['POST', '/api/trpc/sync.push'],
    ['PUT', `${fileAddress(space, hash)}?size=${size}&start=0`],
    ['POST', '/api/v1/pets'],
    ['POST', `${files}?name=half.txt`]
  ]) {
    const logged = writes();
    const sent = request(server.url + path, { method, headers });
    await once(sent, 'continue');
    sent.write('{"name":"Nona"}', () => sent.destroy());
    await once(sent, 'error');
    await expect.poll(writes).toBeGreaterThan(logged);
  }

  expect((await withToken(server, token).send(files)).status).toBe(200);
  expect(await ada.wire.download()).toEqual(before);
  await server.stop();
  expect(server.log.filter(({ level }) => level === 'error')).toEqual([]);
});
