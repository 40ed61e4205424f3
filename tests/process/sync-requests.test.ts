import { once } from 'node:events';
import { connect } from 'node:net';
import { gunzipSync } from 'node:zlib';
import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ACCOUNT_HEADER, LOGGED_OUT_COOKIE, PROTOCOL_HEADER } from '$lib/model/protocol';
import { newPet, times } from '../support/operations';
import { TestServer } from '../support/server';
import { mutation } from '../support/wire';
import { signedUp, Visitor } from './visitor';

let server: TestServer;
let ada: Visitor;

beforeAll(async () => {
  server = await TestServer.start();
  ada = await signedUp(server, 'ada');
  await ada.wire.send(...times(30, (n) => newPet(`pet${n}`, { notes: 'Größe 🐕' })));
});
afterAll(() => server.dispose());

const rex = mutation(newPet('rex'));
const push = (more = {}) => ({
  path: '/api/trpc/sync.push',
  method: 'POST',
  body: JSON.stringify({ space: ada.account.space, seen: null, mutations: [rex], ...more })
});
const pull = (more = {}) => {
  const input = JSON.stringify({
    space: ada.account.space,
    seen: null,
    after: { seq: 0 },
    ...more
  });
  return { path: `/api/trpc/sync.pull?${new URLSearchParams({ input })}` };
};
const deep = JSON.parse('['.repeat(20) + ']'.repeat(20));
const gzip = { 'accept-encoding': 'gzip' };

async function answerTo({ path, headers, ...sending }, cookie: string) {
  const response = await ada.open(path, { ...sending, headers: { ...headers, cookie } });
  const bytes = await buffer(response);
  const text = String(response.headers['content-encoding'] ? gunzipSync(bytes) : bytes);
  return {
    status: response.statusCode,
    headers: response.headers,
    body: text
  };
}

test.each([
  ['a push', push, 200],
  ['a push that is not JSON', () => ({ ...push(), body: '{' }), 400],
  ['a push of the wrong shape', () => push({ mutations: 1 }), 400],
  ['a push to an unknown space', () => push({ space: 'somewhere-else' }), 404],
  ['a push in another protocol', () => ({ ...push(), headers: { [PROTOCOL_HEADER]: '2' } }), 400],
  ['a push as another', () => ({ ...push(), headers: { [ACCOUNT_HEADER]: 'someone-else' } }), 401],
  ['a pull', pull, 200],
  ['a compressed pull', () => ({ ...pull(), headers: gzip }), 200],
  ['a pull too short to compress', () => ({ ...pull({ after: { seq: 9 } }), headers: gzip }), 200],
  ['a pull without input', () => ({ path: '/api/trpc/sync.pull' }), 400],
  ['a pull after a restore', () => pull({ seen: { seq: 99, token: 'x' } }), 200]
])('%s gets its status', async (_, request, status) => {
  expect((await answerTo(request(), ada.cookie)).status).toBe(status);
});

test.each([push, pull])('deep nesting is refused', async (request) => {
  const { status, body } = await answerTo(request({ deep }), ada.cookie);
  expect(body).toContain('nested too deeply');
  expect(status).toBe(400);
});

test('a long pull is compressed', async () => {
  const { headers, body } = await answerTo({ ...pull(), headers: gzip }, ada.cookie);
  expect(headers['content-encoding']).toBe('gzip');
  expect(body).toContain('Größe 🐕');
});

test('the mark of an offline logout ends the login at a push too', async () => {
  const phone = new Visitor(server);
  await phone.logIn('ada');
  const { path, ...sending } = push();
  const headers = { cookie: `${phone.cookie}; ${LOGGED_OUT_COOKIE}=1` };
  expect((await phone.send(path, { ...sending, headers })).status).toBe(401);
  expect((await phone.send(path, sending)).status).toBe(401);
});

test('a push that is cut off changes nothing, and the server goes on', async () => {
  const { path, body } = push({ mutations: [mutation(newPet('cut-off'))] });
  const { host, hostname, port } = new URL(server.url);
  const headers = {
    host,
    origin: server.url,
    cookie: ada.cookie,
    [PROTOCOL_HEADER]: 1,
    [ACCOUNT_HEADER]: ada.account.id,
    'content-length': body.length + 1
  };
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
  const socket = connect(Number(port), hostname);
  await once(socket.end(`POST ${path} HTTP/1.1\r\n${lines.join('')}\r\n${body}`).resume(), 'close');
  const { status, body: pulled } = await answerTo(pull(), ada.cookie);
  expect(status).toBe(200);
  expect(pulled).not.toContain('cut-off');
});
