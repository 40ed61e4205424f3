import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test, vi } from 'vitest';
import { newSchedule } from '../support/care';
import { create } from '../support/operations';
import { scratchFolder, scratchServer } from '../support/scratch';
import { PASSWORD, signedUp, Visitor, withToken } from './visitor';

async function scene() {
  const server = await scratchServer({ args: ['--log-level', 'debug'] });
  const ada = await signedUp(server, 'ada');
  const { stdout, stderr } = await server.run('token', 'create', 'Scale', '--user', 'ada');
  expect(stdout + stderr).toMatch(/^satchel_[\w-]{43}\n$/);
  const token = stdout.trim();
  return { server, ada, token, script: withToken(server, token) };
}

test('the examples in the docs work, and open devices hear of their writes', async () => {
  const { server, ada, token } = await scene();
  await ada.wire.send(create('pet', 'maddy', { name: 'Maddy' }), newSchedule('insulin', 'maddy'));
  const stream = await ada.listen();
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'passport.pdf'), '%PDF-1.7');
  const examples = [...readFileSync('docs/api.md', 'utf8').matchAll(/```sh\n(.*?)```/gs)];
  expect(examples).toHaveLength(6);
  const run = async (n: number, more = {}) => {
    const env = { PATH: process.env.PATH, SATCHEL: server.url, TOKEN: token, ...more };
    return JSON.parse(
      (await promisify(execFile)('sh', ['-c', examples[n][1]], { env, cwd })).stdout
    );
  };

  const PET = (await run(0)).items[0].id;
  expect((await run(1, { PET })).fields).toMatchObject({ pet: PET, weight: 12.4 });
  await vi.waitFor(() => expect(stream.heard()).toContain('"seq":2'), 10_000);
  stream.close();
  const { record: SCHEDULE, due: DUE } = (await run(2)).items.at(-1);
  expect(await run(3, { SCHEDULE, DUE })).toEqual(await run(3, { SCHEDULE, DUE }));
  expect((await run(2)).items).toContainEqual(
    expect.objectContaining({ due: DUE, status: 'done' })
  );
  expect(await run(4, { PET })).toMatchObject({ type: 'application/pdf', uploaded: true });
  expect((await run(5)).items).toMatchObject([{ id: PET }]);
  expect(server.output).toContain('"path":"/api/v1"');
  for (const secret of [token, 'Maddy', PET]) expect(server.output).not.toContain(secret);
});

test('cookies do not open the API, tokens open nothing else, and the command manages them', async () => {
  const { server, ada, token, script } = await scene();
  const refused = await ada.send('/api/v1/pets');
  expect([refused.status, refused.headers['www-authenticate']]).toEqual([401, 'Bearer']);
  expect(
    (await ada.send('/api/v1/pets', { method: 'POST', body: '{"fields":{"name":"A"}}' })).status
  ).toBe(401);
  expect((await withToken(server, ada.cookie.split('=')[1]).send('/api/v1/pets')).status).toBe(401);
  expect((await new Visitor(server).send('/api/v1/openapi.json')).body).toContain('"/weigh-ins"');
  expect((await script.send('/api/v1/pets', { method: 'HEAD' })).status).toBe(200);

  const posing = new Visitor(server, { authorization: `Bearer ${token}` });
  Object.assign(posing, { account: ada.account, cookie: `satchel_login=${token}` });
  for (const answer of [
    posing.query('tokens.list'),
    posing.call('spaces.create', { space: 'the-home', name: 'Home' }),
    posing.send('/api/events'),
    posing.send(`/api/files/${ada.account.space}/${'0'.repeat(64)}`)
  ]) {
    expect((await answer).status).toBe(401);
  }

  const run = (...args: string[]) => server.run('token', ...args, '--user', 'ada');
  const reader = await run('create', 'Board', '--read-only', '--space', 'personal', '--days', '7');
  expect(
    (await withToken(server, reader.stdout.trim()).send('/api/v1/pets', { method: 'POST' })).status
  ).toBe(403);
  expect((await run('list')).stdout).toMatch(
    /Scale +writing +all +never +20\S+\n\w+ +Board +read-only +Personal +20/
  );
  expect((await run('revoke', 'Other')).stderr).toContain('no token called Other');
  await run('revoke', 'scale');
  expect((await script.send('/api/v1/pets')).status).toBe(401);
});

test('a restore ends links, codes and tokens, and keeps the last two only if told to', async () => {
  const { server, ada, script } = await scene();
  await ada.call('recovery.makeCode', { password: PASSWORD });
  const link = new URL(
    (await server.run('user', 'reset-link', 'ada', '--origin', server.url)).stdout
  ).searchParams.get('link');
  const state = async () => [
    (await ada.call('recovery.usernameOfLink', { link })).status,
    (await script.send('/api/v1/pets')).status,
    !!(await ada.query('recovery.codeMade')).data
  ];
  expect(await state()).toEqual([200, 200, true]);
  const file = join(scratchFolder(), 'backup.db');
  await server.run('backup', file);
  const restore = async (...flags: string[]) => {
    await server.stop();
    const { stdout } = await server.run('restore', file, ...flags);
    await server.restart();
    return stdout;
  };
  expect(await restore()).toContain('Ended 1 API token and 1 recovery code');
  expect(await state()).toEqual([403, 401, false]);
  await restore('--keep-tokens');
  expect(await state()).toEqual([403, 200, true]);
});
