import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { LOGGED_OUT_COOKIE } from '$lib/model/protocol';
import { api } from '$lib/server/api/router';
import { create, newPet, purge, trash, update } from '../support/operations';
import { TestServer } from '../support/server';
import { PASSWORD, signedUp, Visitor } from './visitor';

let server: TestServer;
let ada: Visitor;

beforeAll(async () => {
  server = await TestServer.start();
  ada = await signedUp(server, 'ada');
});
afterAll(() => server.dispose());

const dataFiles = () =>
  readdirSync(server.data, { recursive: true, encoding: 'utf8' })
    .map((name) => join(server.data, name))
    .filter((path) => statSync(path).isFile());
const onDisk = (text: string) => dataFiles().some((file) => readFileSync(file).includes(text));
const isLoggedIn = async (visitor: Visitor) => !!(await visitor.query('account.devices')).data;

describe('the origin of a write', () => {
  const writes = Object.entries(api._def.procedures).flatMap(([name, { _def }]) =>
    _def.mutation ? name : []
  );

  test.each([
    ['missing', () => undefined],
    ['null', () => 'null'],
    ['another site', () => 'https://other.example'],
    ['another port', () => 'http://127.0.0.1:1'],
    ['a name that starts like this one', () => `${server.url}.other.example`]
  ])('is refused by every procedure when it is %s', async (_, origin) => {
    expect(writes).toContain('sync.push');
    for (const procedure of writes) {
      const answer = await ada.call(procedure, {}, { headers: { origin: origin() } });
      expect([procedure, answer.status]).toEqual([procedure, 403]);
      expect(answer.message).toContain('only from pages at');
    }
    expect(await isLoggedIn(ada)).toBe(true);
  });

  test.each(['POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'])('is checked for %s', async (method) => {
    const headers = { origin: 'https://other.example', 'content-type': 'text/plain' };
    for (const path of ['/api/trpc/account.logOut', '/pets']) {
      const answer = await ada.send(path, { method, headers });
      expect(answer.status).toBe(403);
      expect(answer.headers).not.toHaveProperty('access-control-allow-origin');
    }
  });

  test('cannot be dodged with GET or HEAD, which write nothing', async () => {
    expect((await ada.query('account.logOut')).status).toBe(404);
    const head = { method: 'HEAD' };
    expect((await ada.query('account.logOut', {}, head)).status).toBe(405);
    expect(await isLoggedIn(ada)).toBe(true);
  });
});

test('pages, static files, streams, answers and errors all carry the security headers', async () => {
  const script = /\/_app\/immutable\/[^"]+\.js/.exec((await ada.send('/')).body)[0];
  const pages = ['/', '/pets/rex', '/shell', '/shell/', '/healthz', '/a/b/c/d', '/%zz'];
  const files = [script, '/service-worker.js', '/icons/icon.svg', '/_app/immutable/none.js'];
  const stream = await ada.listen();
  stream.close();
  const answers = await Promise.all([
    ...[...pages, ...files].map((path) => ada.send(path)),
    ada.query('account.devices'),
    ada.query('nothing'),
    ada.call('sync.push', {}, { headers: { origin: undefined } })
  ]);
  for (const { headers } of [...answers, stream]) {
    expect(headers).toMatchObject({
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-resource-policy': 'same-origin',
      'referrer-policy': 'same-origin',
      'strict-transport-security': expect.stringContaining('max-age='),
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'DENY'
    });
    const policy = headers['content-security-policy'].split('; ');
    const closed = ['object-src', 'base-uri', 'frame-ancestors'].map((name) => `${name} 'none'`);
    expect(policy).toEqual(expect.arrayContaining(["default-src 'self'", ...closed]));
    expect(policy.find((rule) => rule.startsWith('script-src '))).toMatch(
      /^script-src 'self'( 'sha256-[^']+')*$/
    );
  }
  for (const { headers } of answers.slice(-3)) expect(headers['cache-control']).toBe('no-store');
});

describe('the login cookie', () => {
  test.each([
    ['http', []],
    ['https', ['Secure']]
  ])('over %s is HttpOnly and SameSite, and besides %j', async (scheme, more) => {
    const headers = { host: 'satchel.lan', origin: `${scheme}://satchel.lan` };
    const answer = await new Visitor(server, headers).logIn('ada');
    const [pair, ...flags] = answer.headers['set-cookie'][0].split('; ');
    expect(pair).toMatch(/^satchel_login=[\w-]{43}$/);
    expect(new Set(flags)).toEqual(
      new Set(['HttpOnly', 'SameSite=Lax', 'Path=/', 'Max-Age=34560000', ...more])
    );
    expect(answer.body).not.toContain(pair.split('=')[1]);
  });

  test('is ended by the mark that an offline logout leaves beside it', async () => {
    const phone = new Visitor(server);
    await phone.logIn('ada');
    const headers = { cookie: `${phone.cookie}; ${LOGGED_OUT_COOKIE}=1` };
    expect((await phone.query('account.devices', {}, { headers })).status).toBe(401);
    expect([await isLoggedIn(phone), await isLoggedIn(ada)]).toEqual([false, true]);
  });
});

test('an event stream needs a login, and tells only of its own account’s commits', async () => {
  expect((await new Visitor(server).listen()).status).toBe(401);
  const bob = await signedUp(server, 'bob');
  const stream = await bob.listen();
  await ada.wire.send(newPet('rex'));
  await bob.wire.send(newPet('secret'));
  await expect.poll(stream.heard).toContain('"seq":1');
  stream.close();
  expect(stream.heard()).not.toMatch(new RegExp(`secret|${ada.account.space}`));
});

test('a password change ends other logins and their event streams, and not its own', async () => {
  const [laptop, phone] = [await signedUp(server, 'cat'), new Visitor(server)];
  await phone.logIn('cat');
  const [own, other] = [await laptop.listen(), await phone.listen()];
  await laptop.call('account.changePassword', { password: PASSWORD, newPassword: 'a new secret' });
  await other.ended;
  expect([(await phone.listen()).status, await isLoggedIn(phone)]).toEqual([401, false]);
  await laptop.wire.send(newPet('rex'));
  await expect.poll(own.heard).toContain('"seq":1');
  own.close();
});

describe('the database’s files', () => {
  test.skipIf(process.platform === 'win32')('are for their owner only', () => {
    expect(statSync(server.data).mode & 0o777).toBe(0o700);
    for (const name of ['satchel.db', 'satchel.db-wal', 'satchel.db-shm']) {
      expect(statSync(join(server.data, name)).mode & 0o777).toBe(0o600);
    }
  });

  test('keep nothing of a purged record, or of its earlier values', async () => {
    await ada.wire.send(create('playlist', 'list', { name: 'quokka', description: 'quokka one' }));
    await ada.wire.send(update('list', 'description', 'quokka two '.repeat(2_000)));
    expect(onDisk('quokka')).toBe(true);
    await ada.wire.send(trash('list'), purge('list'));
    expect(onDisk('quokka')).toBe(false);
  });

  test('keep nothing of a deleted account, whose streams end', async () => {
    const leaver = await signedUp(server, 'wombat');
    await leaver.wire.send(create('artist', 'artist', { name: 'numbat' }));
    await leaver.wire.send(newPet('rex', { notes: 'numbat '.repeat(5_000) }));
    const stream = await leaver.listen();
    const traces = ['wombat', 'numbat', leaver.account.space];
    expect(traces.filter(onDisk)).toEqual(traces);
    await leaver.call('account.delete', { password: PASSWORD });
    await stream.ended;
    expect(traces.filter(onDisk)).toEqual([]);
  });
});

test('an unknown username gets the very answer that a wrong password gets', async () => {
  const answerTo = async (name: string) => {
    const { status, headers, body } = await new Visitor(server).logIn(name, 'a wrong secret');
    return { status, body, headers: { ...headers, date: undefined } };
  };
  expect(await answerTo('nobody')).toEqual({ ...(await answerTo('ada')), status: 401 });
});

test('bad requests put no secret, content or stack trace in replies or in the log', async () => {
  const { space } = ada.account;
  const answers = await Promise.all([
    ada.call('account.logIn', {}, { body: '{"password": secret' }),
    ada.call('account.logIn', { name: 'secret', password: ['secret'] }),
    ada.call('account.signUp', { username: 'secret!', email: 'secret', password: 'secret' }),
    ada.call('sync.push', { space, seen: 'secret', mutations: [{ id: 'secret' }] }),
    ada.call('secret'),
    ada.call('constructor'),
    ada.call('__proto__'),
    ada.send('/api/trpc/sync.pull?input=secret'),
    ada.send('/api/events?x-satchel-account=%00secret', {
      headers: { 'x-satchel-account': undefined }
    }),
    ada.send('/%zzsecret'),
    ada.send('/pets', { method: 'POST', body: 'secret' })
  ]);
  for (const { status, body } of answers) {
    expect(String(status)).toMatch(/^4/);
    expect(body).not.toMatch(/secret|stack|\.js:\d/);
  }
  await server.stop();
  for (const secret of [PASSWORD, ada.cookie.split('=')[1], 'ada@example.com']) {
    expect(server.output).not.toContain(secret);
  }
  expect(server.output).not.toMatch(/secret|quokka|numbat|\.js:\d/);
});
