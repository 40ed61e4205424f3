import { expect, test } from 'vitest';
import { create, publish, times } from '../support/operations';
import { scratchServer } from '../support/scratch';
import { signedUp, Visitor } from './visitor';

test('published records are listed page by page, until the operator says no', async () => {
  const server = await scratchServer();
  const { wire } = await signedUp(server, 'ada');
  const published = (key: string, name: string) => [
    create('playlist', key, { name }),
    publish(key)
  ];
  await wire.send(...published('oldest', 'Brötchen 春'));
  await wire.send(...times(20, (n) => published(`mix${n}`, `Mix ${n}`)).flat());

  const read = (path: string) => new Visitor(server).send(encodeURI(path));
  const oldest = '/u/ada/playlists/brotchen-春';
  expect((await read(oldest)).body).toMatch(/<h1.*Brötchen 春/s);
  expect((await read('/explore')).body).toContain('href="/explore?page=2"');
  expect((await read('/explore?page=2')).body).toContain(`href="${encodeURI(oldest)}"`);
  for (const page of ['3', '0', 'x'])
    expect((await read(`/explore?page=${page}`)).status).toBe(404);

  await server.restart({ args: ['--publishing', 'off'] });
  for (const path of [oldest, '/u/ada', '/explore']) expect((await read(path)).status).toBe(404);
  expect((await new Visitor(server).logIn('ada')).data.publishing).toBe(false);
});
