import { verify } from '@node-rs/argon2';
import { describe, expect, test, vi } from 'vitest';
import { PASSWORD } from '../../support/backend';
import { create, times } from '../../support/operations';
import { failureOf, setting } from './setting';

vi.mock('@node-rs/argon2', async (original) => {
  const real = await original<typeof import('@node-rs/argon2')>();
  return { ...real, verify: vi.fn(real.verify) };
});

const cat = { username: 'cat', email: 'cat@example.com', password: PASSWORD };
const WRONG = { message: 'The username, email or password is not right.' };

describe('signing up', () => {
  test.each([
    ['username', 'ADA', 'already taken'],
    ['email', ' Ada@Example.com', 'already taken'],
    ['username', 'bob@example.com', 'letters, digits'],
    ['email', 'cat', 'an address like'],
    ['email', 'c\0t@example.com', 'NUL'],
    ['password', 'short', '8 to 256 characters']
  ])('with the %s %j is refused, naming that field', async (field, value, words) => {
    const { backend } = await setting();
    const failure = await failureOf(backend.as().account.signUp({ ...cat, [field]: value }));
    expect(failure).toEqual({ field, message: expect.stringContaining(words) });
  });

  test('twice at once with one name makes one account', async () => {
    const { backend } = await setting();
    const failures = await Promise.all(times(2, () => failureOf(backend.signUp('cat'))));
    expect(failures.filter(Boolean)).toMatchObject([{ field: 'username' }]);
  });

  test('stores neither the password nor the cookie', async () => {
    const { backend, ada } = await setting();
    const rows = await backend.query((db) =>
      db.selectFrom('users').innerJoin('sessions', 'user_id', 'users.id').selectAll().execute()
    );
    expect(JSON.stringify(rows)).toContain('$argon2id$');
    for (const secret of [PASSWORD, ada.token]) expect(JSON.stringify(rows)).not.toContain(secret);
  });
});

describe('logging in', () => {
  test.each([' ADA ', 'Ada@example.COM'])('works as %j', async (name) => {
    const { backend, ada } = await setting();
    expect((await backend.logIn(name)).account).toEqual(ada.account);
  });

  test('works however a keyboard spells an accent', async () => {
    const { backend } = await setting();
    await backend.as().account.signUp({ ...cat, password: 'caf\u00e9 au lait' });
    expect((await backend.logIn('cat', 'cafe\u0301 au lait')).account.username).toBe('cat');
  });

  test.each(['nobody', 'no@example.com', '', 'ada\0', "' or 1=1 --"])(
    'as %j takes the same work, and gets the same answer, as a wrong password',
    async (unknown) => {
      const { backend } = await setting();
      vi.mocked(verify).mockClear();
      for (const name of ['ada', unknown]) {
        expect(await failureOf(backend.logIn(name, 'a wrong password'))).toEqual(WRONG);
      }
      // A hash names its algorithm and costs, and then holds a salt and a digest.
      const [real, decoy, ...more] = vi
        .mocked(verify)
        .mock.calls.map(([hash]) => String(hash).split('$'))
        .map((parts) => parts.map((part, index) => (index < 4 ? part : part.length)));
      expect([real[1], decoy, more]).toEqual(['argon2id', real, []]);
    }
  );
});

test('a change of names frees the old ones, and cannot take another account’s', async () => {
  const { backend, ada } = await setting();
  const names = { username: 'lovelace', email: 'ada@example.com', displayName: 'Ada L' };
  const { update } = backend.as(ada).account;
  expect(await failureOf(update({ ...names, username: 'Bob' }))).toMatchObject({
    field: 'username'
  });
  await update(names);
  expect((await backend.logIn('lovelace')).account).toEqual({ ...ada.account, ...names });
  expect((await backend.signUp('ADA').catch((error) => error)).detail).toEqual({ field: 'email' });
});

test('a change of password needs the old one, and ends every other login', async () => {
  const { backend, ada, bob, wire, wireOf } = await setting();
  const phone = await backend.logIn('ada');
  const change = (password, newPassword) =>
    failureOf(backend.as(ada).account.changePassword({ password, newPassword }));
  expect(await change('a wrong password', 'a new password')).toMatchObject({ field: 'password' });
  expect(await change(PASSWORD, 'short')).toMatchObject({ field: 'newPassword' });
  expect(await failureOf(wireOf(phone).pull())).toBeUndefined();

  expect(await change(PASSWORD, 'a new password')).toBeUndefined();
  expect(await failureOf(wireOf(phone).pull())).toMatchObject({ reason: 'signed-out' });
  for (const kept of [wire, wireOf(bob)]) expect(await failureOf(kept.pull())).toBeUndefined();
  expect(await failureOf(backend.logIn('ada'))).toEqual(WRONG);
  expect(await failureOf(backend.logIn('ada', 'a new password'))).toBeUndefined();
});

test('a login that was being checked while the password changed does not get in', async () => {
  const { backend, ada } = await setting();
  vi.mocked(verify).mockImplementationOnce(async (hash, password) => {
    await backend.as(ada).account.changePassword({ password: PASSWORD, newPassword: 'a new one' });
    return verify(hash, password);
  });
  expect(await failureOf(backend.logIn('ada'))).toEqual(WRONG);
});

test('deleting an account needs its password, leaves only its id, and tells its devices', async () => {
  const { backend, ada, bob, wire, wireOf } = await setting();
  const phone = await backend.logIn('ada');
  for (const one of [wire, wireOf(bob)]) await one.send(create('genre', 'pop', { name: 'Pop' }));
  const erase = (password) => failureOf(backend.as(ada).account.delete({ password }));
  expect(await erase('a wrong password')).toMatchObject({ field: 'password' });
  expect(await erase(PASSWORD)).toBeUndefined();

  for (const table of [
    'users',
    'sessions',
    'spaces',
    'commits',
    'records',
    'lookups',
    'receipts'
  ]) {
    const rows = JSON.stringify(
      await backend.query((db) => db.selectFrom(table).selectAll().execute())
    );
    expect(rows).not.toMatch(new RegExp(`${ada.account.id}|${ada.account.space}`));
  }
  expect(await failureOf(wireOf(phone).pull())).toMatchObject({ reason: 'account-deleted' });
  expect(await wireOf(bob).download()).toHaveLength(1);
  expect(await wireOf(await backend.signUp('ada')).download()).toEqual([]);
});

test('an account that a restored server never had is logged out, not called deleted', async () => {
  const { backend, wireOf } = await setting();
  const backup = await backend.backup();
  const newer = await backend.signUp('cat');
  await backend.restore(backup);
  expect(await failureOf(wireOf(newer).pull())).toMatchObject({ reason: 'signed-out' });
});
