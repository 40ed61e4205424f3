import { afterEach, expect, test, vi } from 'vitest';
import { deviceName } from '$lib/server/accounts/device-name';
import { PASSWORD } from '../../support/backend';
import { newPet } from '../../support/operations';
import { setting } from './setting';

const DAY_MS = 86_400_000;
const IPHONE = 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) Version/17.0 Safari/604.1';

afterEach(() => vi.useRealTimers());

async function withLogins() {
  const all = await setting();
  const isLoggedIn = async (member) => !!(await all.backend.as({ ...member }).account.current());
  return { ...all, isLoggedIn };
}

test('a login says whether its account has records', async () => {
  const { backend, ada, wire } = await setting();
  const { current } = backend.as(ada).account;
  expect(await current()).toMatchObject({ account: ada.account, hasRecords: false });
  await wire.send(newPet('rex'));
  expect(await current()).toMatchObject({ hasRecords: true });
});

test.each([
  ['logging out', (account) => account.logOut()],
  ['logging in as someone else', (account) => account.logIn({ name: 'bob', password: PASSWORD })]
])('%s ends that login on the server, and no other', async (_, leave) => {
  const { backend, ada, isLoggedIn } = await withLogins();
  const phone = await backend.logIn('ada');
  await leave(backend.as({ ...phone }).account);
  expect([await isLoggedIn(phone), await isLoggedIn(ada)]).toEqual([false, true]);
});

test('a login lasts while it is used, and ends after 60 days without use', async () => {
  const { ada, bob, isLoggedIn } = await withLogins();
  vi.setSystemTime(Date.now() + 40 * DAY_MS);
  expect(await isLoggedIn(ada)).toBe(true);
  vi.setSystemTime(Date.now() + 21 * DAY_MS);
  expect([await isLoggedIn(ada), await isLoggedIn(bob)]).toEqual([true, false]);
});

test('an account lists its own logins, and only it can end them', async () => {
  const { backend, ada, bob, isLoggedIn } = await withLogins();
  const phone = await backend.logIn('ada', PASSWORD, { userAgent: IPHONE });
  const devices = await backend.as(ada).account.devices();
  expect(devices).toMatchObject([{ current: true }, { current: false, name: 'Safari on iPhone' }]);
  const { id } = devices[1];
  expect(await isLoggedIn({ token: id })).toBe(false);

  await backend.as(bob).account.revoke({ id });
  expect(await isLoggedIn(phone)).toBe(true);
  await backend.as(ada).account.revoke({ id });
  expect([await isLoggedIn(phone), await isLoggedIn(ada)]).toEqual([false, true]);
});

test.each([
  ['(Linux; Android 14) Chrome/126.0 Mobile Safari/537.36', 'Chrome on Android'],
  ['(Windows NT 10.0) Chrome/126.0 Safari/537.36 Edg/126.0', 'Edge on Windows'],
  ['<script>', 'A browser']
])('of the user agent %j, only %j is kept', (agent, name) => expect(deviceName(agent)).toBe(name));
