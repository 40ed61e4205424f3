import { expect, test } from 'vitest';
import { scratchServer } from '../support/scratch';
import { PASSWORD, Visitor } from './visitor';

test('an operator invites someone, lists them and resets their password, while serving', async () => {
  const server = await scratchServer({ args: ['--sign-up', 'invite'] });
  const ada = new Visitor(server);
  expect((await ada.signUp('ada')).message).toContain('takes an invitation');
  const link = new URL((await server.run('user', 'invite', '--origin', server.url)).stdout);
  expect(link.origin + link.pathname).toBe(`${server.url}/signup`);
  const names = { username: 'Ada', email: 'ada\x1b[2J@example.com' };
  const invitation = link.searchParams.get('invitation');
  await ada.call('account.signUp', { ...names, password: PASSWORD, invitation });

  const { stdout: list } = await server.run('user', 'list');
  expect(list).toMatch(
    /^USERNAME +EMAIL +STORED +LAST SEEN\nAda +ada\ufffd\S+ +0 kB +\d{4}-\d\d-\d\d\n$/
  );

  const stream = await ada.listen();
  const [, password] = /of Ada is (\S+)/.exec(
    (await server.run('user', 'reset-password', 'ada')).stdout
  );
  await stream.ended;
  expect((await ada.call('account.current')).data).toBeNull();
  expect((await ada.logIn('ada')).status).toBe(401);
  expect((await ada.logIn('ada', password)).status).toBe(200);
});
