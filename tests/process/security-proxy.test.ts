import { afterAll, beforeAll, expect, test } from 'vitest';
import { times } from '../support/operations';
import { TestServer } from '../support/server';
import { PASSWORD, Visitor } from './visitor';

const SITE = 'https://satchel.example';

let server: TestServer;

/** As the proxy passes a request on: it adds the address that it saw to whatever was claimed. */
const from = (address: string, claimed = '203.0.113.250') =>
  new Visitor(server, { origin: SITE, 'x-forwarded-for': `${claimed}, ${address}` });

const statuses = async (count: number, attempt) =>
  (await Promise.all(times(count, attempt))).map(({ status }) => status).sort();

beforeAll(async () => {
  server = await TestServer.start({ args: ['--proxies', '1', '--origin', SITE] });
  await from('192.0.2.1').signUp('ada');
});
afterAll(() => server.dispose());

test('behind a declared proxy, only the declared origin writes, and cookies are Secure', async () => {
  const visitor = from('192.0.2.1');
  expect((await visitor.logIn('ada')).headers['set-cookie'][0]).toContain('; Secure');
  for (const origin of [server.url, 'http://satchel.example', 'https://other.example']) {
    const headers = { origin, 'x-forwarded-host': new URL(origin).host };
    expect((await visitor.logIn('ada', PASSWORD, { headers })).status).toBe(403);
  }
});

test('a guesser is stopped whatever address they claim, and the owner still gets in', async () => {
  const guess = (n: number) => from('192.0.2.66', `198.51.100.${n}`).logIn('ada', 'a wrong guess');
  expect(await statuses(12, guess)).toEqual([...times(10, () => 401), 429, 429]);
  const { headers, message } = await from('192.0.2.66', '192.0.2.1').logIn('ada');
  expect(message).toMatch(/^Too many attempts. Try again in \d+ minutes.$/);
  expect(Number(headers['retry-after'])).toBeGreaterThan(0);
  expect((await from('192.0.2.1').logIn('ada')).status).toBe(200);
});

test('guesses from many addresses slow each down, and the owner still gets in', async () => {
  await from('192.0.2.1').signUp('bob');
  const guess = (address: string) => from(address).logIn('bob', 'a wrong guess');
  await statuses(50, (n) => guess(`198.51.100.${n}`));
  expect(await statuses(3, () => guess('192.0.2.77'))).toEqual([401, 401, 429]);
  expect((await from('192.0.2.1').logIn('bob')).status).toBe(200);
});

test('sign-ups are limited for each address', async () => {
  const signUp = () => from('192.0.2.88').signUp('not valid');
  expect(await statuses(31, signUp)).toEqual([...times(30, () => 400), 429]);
  expect((await from('192.0.2.89').signUp('cat')).status).toBe(200);
});

test('without a declared proxy, no header changes the address or the site', async () => {
  await server.restart({});
  const claiming = (n: number) =>
    new Visitor(server, {
      'x-forwarded-for': `198.51.100.${n}`,
      'x-satchel-address': `198.51.100.${n}`
    });
  expect((await statuses(31, (n) => claiming(n).signUp('not valid'))).at(-1)).toBe(429);
  const headers = {
    origin: SITE,
    'x-forwarded-host': 'satchel.example',
    'x-satchel-host': 'satchel.example'
  };
  expect((await new Visitor(server, headers).logIn('ada')).status).toBe(403);
});
