import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { createSignUpInvitation, type SignUpMode } from '$lib/server/accounts/sign-up-policy';
import { Backend, PASSWORD } from '../../support/backend';

afterEach(() => vi.useRealTimers());

async function server(signUp: SignUpMode) {
  const backend = await Backend.start({ signUp });
  onTestFinished(() => backend.close());
  return {
    backend,
    invite: (days = 7) => createSignUpInvitation(backend.services.database, days),
    signUp: (username: string, invitation?: string) =>
      backend.as().account.signUp({
        username,
        email: `${username}@example.com`,
        password: PASSWORD,
        invitation
      })
  };
}

test('a closed server takes nobody, invited or not', async () => {
  const { backend, invite, signUp } = await server('closed');
  expect(await backend.as().account.signUpMode()).toBe('closed');
  await expect(signUp('ada')).rejects.toThrow('takes no new accounts');
  await expect(signUp('ada', await invite())).rejects.toThrow('takes no new accounts');
});

test('an invitation admits one person, even if three use it at once', async () => {
  const { invite, signUp } = await server('invite');
  const invitation = await invite();
  const outcomes = await Promise.allSettled(['a', 'b', 'c'].map((one) => signUp(one, invitation)));
  const refusals = outcomes.flatMap((one) => (one.status === 'rejected' ? one.reason.message : []));
  expect(refusals).toEqual(Array(2).fill(expect.stringContaining('has been used')));
});

test('a taken name leaves the invitation good, and is no news to the uninvited', async () => {
  const { invite, signUp } = await server('invite');
  await signUp('ada', await invite());
  await expect(signUp('ada')).rejects.toThrow('takes an invitation');
  await expect(signUp('ada', 'made up')).rejects.toThrow('has been used or has expired');
  const invitation = await invite();
  await expect(signUp('ada', invitation)).rejects.toThrow('already taken');
  expect((await signUp('bob', invitation)).account.username).toBe('bob');
});

test('an invitation expires, and what is stored of it admits nobody', async () => {
  const { backend, invite, signUp } = await server('invite');
  const [short, long] = [await invite(1), await invite(3)];
  const rows = await backend.query((db) =>
    db.selectFrom('sign_up_invitations').select('id').execute()
  );
  await expect(signUp('eve', rows[0].id)).rejects.toThrow('expired');
  vi.setSystemTime(Date.now() + 2 * 86_400_000);
  await expect(signUp('ada', short)).rejects.toThrow('expired');
  expect((await signUp('ada', long)).account.username).toBe('ada');
});
