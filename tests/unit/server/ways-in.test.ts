import { expect, test } from 'vitest';
import { HOUR_MS, MINUTE_MS } from '$lib/model/zones';
import { makeResetLink } from '$lib/server/accounts/recovery';
import { Authenticator } from '../../support/authenticator';
import { PASSWORD } from '../../support/backend';
import { Script } from '../../support/script';
import { failureOf, setting } from './setting';

const newPassword = 'a new password';
const messageOf = async (call) => (await failureOf(call))?.message;

async function scene() {
  const clock = { now: Date.now() };
  const all = await setting({ now: () => clock.now });
  const { backend, ada } = all;
  const [adas, anyone, key] = [backend.as(ada), backend.as(), new Authenticator()];
  await adas.passkeys.add(key.create(await adas.passkeys.beginAdding()));
  const link = () => makeResetLink(backend.services, ada.account.id, 1);
  return { ...all, clock, adas, anyone, key, link };
}

test('a recovery code is a hash on the server, survives a refused password, and works once', async () => {
  const { backend, adas, anyone } = await scene();
  expect(await failureOf(adas.recovery.makeCode({ password: 'wrong' }))).toMatchObject({
    field: 'password'
  });
  const replaced = await adas.recovery.makeCode({ password: PASSWORD });
  const code = await adas.recovery.makeCode({ password: PASSWORD });
  const rows = await backend.query((db) => db.selectFrom('recovery_codes').selectAll().execute());
  expect(rows).toMatchObject([{ digest: expect.stringMatching(/^[0-9a-f]{64}$/) }]);

  const reset = (input) =>
    anyone.recovery.resetByCode({ name: 'ada', code, newPassword, ...input });
  const wrong = await failureOf(reset({ code: replaced }));
  expect(wrong.message).toContain('not right');
  for (const name of ['bob', 'nobody']) expect(await failureOf(reset({ name }))).toEqual(wrong);
  expect(await failureOf(reset({ newPassword: 'short' }))).toMatchObject({ field: 'newPassword' });
  const typed = { code: code.toUpperCase().replaceAll('-', ' ') };
  const both = await Promise.all([messageOf(reset(typed)), messageOf(reset(typed))]);
  expect(both.sort()).toEqual([wrong.message, undefined]);
  await backend.logIn('ada', newPassword);
});

test('wrong codes count as wrong passwords', async () => {
  const { backend, anyone } = await scene();
  for (let n = 0; n < 10; n++)
    await failureOf(anyone.recovery.resetByCode({ name: 'ada', code: 'x', newPassword }));
  expect(await messageOf(backend.logIn('ada'))).toContain('Too many attempts');
});

test('a reset ends every other way in but passkeys, and nothing of another account', async () => {
  const { backend, ada, bob, adas, anyone, link } = await scene();
  const scripts = [await Script.of(backend, ada), await Script.of(backend, bob)];
  await adas.recovery.makeCode({ password: PASSWORD });
  await adas.reminders.makeFeed();
  const token = await adas.deviceLinks.offer();
  const claim = await anyone.deviceLinks.claim({ token });
  await adas.deviceLinks.confirm({ token });

  const here = { account: ada.account };
  await backend.as(here).recovery.resetByLink({ link: await link(), newPassword });
  expect(await failureOf(adas.account.devices())).toMatchObject({ reason: 'signed-out' });
  expect(await messageOf(anyone.deviceLinks.logIn(claim))).toContain('expired');
  expect(await Promise.all(scripts.map(async (one) => (await one.get('pets')).status))).toEqual([
    401, 200
  ]);
  const after = backend.as(here);
  expect([await after.recovery.codeMade(), await after.reminders.feed()]).toEqual([null, null]);
  expect(await after.passkeys.list()).toHaveLength(1);
});

test('a reset link ends with its use, its time, a newer link and a new password', async () => {
  const { adas, anyone, link, clock } = await scene();
  const reset = (link) => anyone.recovery.resetByLink({ link, newPassword });
  for (const end of [
    link,
    () => (clock.now += HOUR_MS),
    () => adas.account.changePassword({ password: PASSWORD, newPassword }),
    reset
  ]) {
    const secret = await link();
    expect(await anyone.recovery.usernameOfLink({ link: secret })).toBe('ada');
    await end(secret);
    expect(await messageOf(reset(secret))).toContain('used or has expired');
  }
});

test('a passkey logs in once for each challenge, on this site, unlocked, until it is removed', async () => {
  const { backend, bob, adas, anyone, key, clock } = await scene();
  const answer = async (how?) => key.get(await anyone.passkeys.beginLogIn(), how);
  const refusal = async (given) => messageOf(anyone.passkeys.logIn(await given));
  const good = await answer();
  expect((await anyone.passkeys.logIn(good)).account.username).toBe('ada');
  expect(await refusal(good)).toContain('answered already');
  expect(await refusal(key.get(await adas.passkeys.beginAdding()))).toContain('answered already');
  expect(await refusal(answer({ origin: 'https://other.example' }))).toContain('another site');
  expect(await refusal(answer({ isVerified: false }))).toContain('not valid');
  const forged = new Authenticator().get(await anyone.passkeys.beginLogIn());
  expect(await refusal({ ...good, response: forged.response })).toContain('not valid');
  const late = await answer();
  clock.now += 10 * MINUTE_MS;
  expect(await refusal(late)).toContain('expired');

  const bobs = backend.as(bob).passkeys;
  expect(await messageOf(bobs.add(key.create(await bobs.beginAdding())))).toContain(
    'added already'
  );
  expect(await messageOf(bobs.rename({ id: good.id, name: 'Mine' }))).toContain('removed');
  await bobs.remove(good);
  await adas.passkeys.rename({ id: good.id, name: 'Phone' });
  expect(await adas.passkeys.list()).toMatchObject([{ name: 'Phone', used: expect.any(Number) }]);
  await adas.passkeys.remove(good);
  expect(await refusal(answer())).toContain('No account here has it');
});

test('a device link lets in only the first device, once, after its own login has confirmed', async () => {
  const { backend, bob, adas, anyone, clock } = await scene();
  const link = { token: await adas.deviceLinks.offer() };
  expect(await messageOf(adas.deviceLinks.confirm(link))).toBeDefined();
  const claim = await anyone.deviceLinks.claim(link);
  expect(await messageOf(anyone.deviceLinks.claim(link))).toContain('another device');
  expect(await adas.deviceLinks.state(link)).toEqual({
    step: 'claimed',
    device: 'A browser',
    code: claim.code
  });
  expect(await messageOf(backend.as(bob).deviceLinks.confirm(link))).toBeDefined();
  expect(await messageOf(anyone.deviceLinks.logIn(claim))).toContain('not confirmed');
  await adas.deviceLinks.confirm(link);
  expect(await messageOf(anyone.deviceLinks.logIn({ claim: link.token }))).toBeDefined();
  expect((await anyone.deviceLinks.logIn(claim)).account.username).toBe('ada');
  expect(await messageOf(anyone.deviceLinks.logIn(claim))).toContain('expired');

  const token = await adas.deviceLinks.offer();
  clock.now += 2 * MINUTE_MS;
  expect(await messageOf(anyone.deviceLinks.claim({ token }))).toContain('expired');
});

test('deleting an account leaves none of its ways in', async () => {
  const { backend, ada, adas, link } = await scene();
  await (await Script.of(backend, ada)).post('pets', { name: 'Rex' }, { 'idempotency-key': 'a' });
  await Promise.all([
    link(),
    adas.deviceLinks.offer(),
    adas.recovery.makeCode({ password: PASSWORD })
  ]);
  const tables = [
    'passkeys',
    'recovery_codes',
    'tickets',
    'device_links',
    'api_tokens',
    'idempotency_keys'
  ] as const;
  const counts = () =>
    Promise.all(
      tables.map((table) =>
        backend.query(async (db) => (await db.selectFrom(table).selectAll().execute()).length)
      )
    );
  expect(await counts()).toEqual(tables.map(() => 1));
  await adas.account.delete({ password: PASSWORD });
  expect(await counts()).toEqual(tables.map(() => 0));
});
