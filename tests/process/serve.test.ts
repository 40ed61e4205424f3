import { once } from 'node:events';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { PROTOCOL_HEADER, PROTOCOL_VERSION } from '$lib/model/protocol';
import { version } from '../../package.json';
import { selfSigned } from '../support/certificate';
import { newPet } from '../support/operations';
import { scratchFolder, scratchServer } from '../support/scratch';
import { SecureVisitor } from '../support/secure-visitor';
import { satchel } from '../support/server';
import { PASSWORD, signedUp, Visitor } from './visitor';

test('SIGTERM ends the streams, finishes a request, and closes the database', async () => {
  const server = await scratchServer({ args: ['--log-level', 'debug'] });
  const ada = await signedUp(server, 'ada');
  expect(await ada.send('/healthz')).toMatchObject({ status: 200, body: 'ok\n' });
  await ada.wire.send(newPet('rex'));
  await ada.send('/pets/rex');
  await new Visitor(server).logIn('ada', 'a wrong password');
  const stream = await ada.listen();

  const headers = {
    origin: server.url,
    [PROTOCOL_HEADER]: PROTOCOL_VERSION,
    'content-type': 'application/json',
    expect: '100-continue'
  };
  const slow = request(`${server.url}/api/trpc/account.logIn`, { method: 'POST', headers });
  await once(slow, 'continue');
  const stopped = server.stop();
  await stream.ended;
  const [response] = await once(
    slow.end(JSON.stringify({ name: 'ada', password: PASSWORD })),
    'response'
  );
  expect(await text(response)).toContain('ada@example.com');
  await stopped;

  expect(server.exitCode).toBe(0);
  expect(readdirSync(server.data).sort()).toEqual(['files', 'satchel.db', 'satchel.lock']);
  expect(server.log[0]).toMatchObject({ level: 'info', event: 'started', version });
  expect(server.log.at(-1).event).toBe('stopped');
  expect(server.log).toContainEqual(
    expect.objectContaining({ path: '/api/trpc/account.logIn', status: 401, address: '127.0.0.1' })
  );
  expect(JSON.stringify(server.log)).not.toMatch(new RegExp(`rex|ada|password|${ada.account.id}`));
});

test('with a certificate it serves https, and takes up a renewed one on SIGHUP', async () => {
  const folder = scratchFolder();
  const { cert, key, agent } = selfSigned(folder);
  const server = await scratchServer({ args: ['--cert', cert, '--key', key] });
  const visitor = new SecureVisitor(server.url, agent);
  expect((await visitor.signUp('ada')).headers['set-cookie'][0]).toContain('Secure');
  const reload = (event: string) => {
    process.kill(server.pid, 'SIGHUP');
    return vi.waitFor(() => expect(server.log.at(-1).event).toBe(event), 30_000);
  };

  writeFileSync(cert, 'half written');
  await reload('certificate not reloaded');
  expect((await visitor.wire.send(newPet('rex'))).status).toBe('accepted');
  const renewed = new SecureVisitor(server.url, selfSigned(folder).agent);
  await reload('certificate reloaded');
  expect((await renewed.logIn('ada')).status).toBe(200);
});

async function takenPort() {
  const other = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void other.close());
  await once(other, 'listening');
  return ['--port', String(other.address().port)];
}

function strangersKey() {
  const [one, other] = [scratchFolder(), scratchFolder()].map((folder) => selfSigned(folder));
  return ['--cert', one.cert, '--key', other.key];
}

test.each([
  ['a taken port', takenPort, /Cannot listen on port \d+ of 127.0.0.1: address already in use/],
  ['a bad port', () => ['--port', '80x'], /--port.*whole number from 0 to 65535/],
  [
    'a file for a folder',
    () => ['--data', import.meta.filename],
    /Cannot keep data in .*in the way/
  ],
  ['another database', () => ['--database-url', 'mysql://a:secret@b'], /must look like postgres:/],
  ['a certificate alone', () => ['--cert', 'cert.pem'], /needs both --cert and --key/],
  ['the wrong key', strangersKey, /key .* does not belong to the certificate/]
])('%s gets a one-line cause, and makes no database', async (_, args, cause) => {
  const data = join(scratchFolder(), 'data');
  const serve = ['serve', '--host', '127.0.0.1', '--port', '0', '--data', data, ...(await args())];
  const { code, stdout, stderr } = await satchel(serve);
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toContain('secret');
  expect(existsSync(data)).toBe(false);
});
