import { afterEach, expect, test, vi } from 'vitest';
import { PASSWORD } from '../../support/backend';
import { times } from '../../support/operations';
import { failureOf, setting } from './setting';

// These tests make hundreds of guesses, so passwords are hashed at the lowest cost.
vi.mock('@node-rs/argon2', async (original) => {
  const real = await original<typeof import('@node-rs/argon2')>();
  const hash = (password: string) => real.hash(password, { memoryCost: 8, timeCost: 1 });
  const cheap = await hash('of nobody');
  const verify = (stored: string, password: string) =>
    real.verify(stored.includes('m=8,') ? stored : cheap, password);
  return { hash, verify };
});

afterEach(() => vi.useRealTimers());

const isThrottled = async (call) => !!(await failureOf(call))?.retryAfterSeconds;

/** How many of `count` attempts, all made at once, are looked at. */
async function heard(count: number, attempt: (index: number) => Promise<unknown>) {
  const throttled = await Promise.all(times(count, (index) => isThrottled(attempt(index))));
  return throttled.filter((one) => !one).length;
}

async function guessing() {
  const all = await setting();
  const guess = (name: string, address: string, password = 'a wrong password') =>
    all.backend.logIn(name, password, { address });
  return { ...all, guess };
}

test.each(['ada', 'nobody'])('an address gets 10 guesses at %s per quarter hour', async (name) => {
  const { guess } = await guessing();
  expect(await heard(15, (n) => guess(n % 2 ? name : name.toUpperCase(), '192.0.2.9'))).toBe(10);
  expect(await failureOf(guess(name, '192.0.2.9', PASSWORD))).toMatchObject({
    message: 'Too many attempts. Try again in 15 minutes.'
  });
  vi.setSystemTime(Date.now() + 15 * 60_000 + 1);
  expect(await heard(15, () => guess(name, '192.0.2.9'))).toBe(10);
});

test.each([
  ['an IPv4 address', (n) => (n % 2 ? '192.0.2.9' : '::ffff:192.0.2.9')],
  ['an IPv6 network', (n) => (n % 2 ? `2001:db8::${n}` : `2001:0DB8:0:0:${n}:0:0:1`)]
])('%s gets 50 guesses over all accounts', async (_, address) => {
  const { guess } = await guessing();
  expect(await heard(60, (n) => guess(`name${n}`, address(n)))).toBe(50);
  expect(await heard(1, () => guess('ada', '2001:db8:0:1::1'))).toBe(1);
});

test('guesses from many addresses leave each of them two, and do not lock the owner out', async () => {
  const { guess, wire } = await guessing();
  expect(await heard(50, (n) => guess('ada', `198.51.100.${n}`))).toBe(50);
  expect(await heard(5, () => guess('ada', '203.0.113.1'))).toBe(2);
  expect(await heard(5, () => guess('bob', '203.0.113.1'))).toBe(5);
  expect(await failureOf(guess('ada', '192.0.2.1', PASSWORD))).toBeUndefined();
  expect(await failureOf(wire.pull())).toBeUndefined();
});

test('right passwords are not counted, and win no guesses at another account', async () => {
  const { guess } = await guessing();
  expect(await heard(10, () => guess('ada', '192.0.2.9'))).toBe(10);
  for (let count = 0; count < 45; count++) await guess('bob', '192.0.2.9', PASSWORD);
  expect(await heard(1, () => guess('ada', '192.0.2.9'))).toBe(0);
});

test('a stolen login gets no more guesses at the password than a stranger', async () => {
  const { backend, ada } = await setting();
  const { account } = backend.as(ada);
  const wrong = { password: 'a wrong password', newPassword: 'a new password' };
  const attempt = (n) => (n % 2 ? account.delete(wrong) : account.changePassword(wrong));
  expect(await heard(14, attempt)).toBe(10);
});

test('an address gets 30 sign-ups a minute, and others keep theirs', async () => {
  const { backend } = await setting();
  const signUp = (address: string) => (n: number) =>
    backend
      .as({}, { address })
      .account.signUp({ username: `u${n}`, email: `${n}@example.com`, password: PASSWORD });
  expect(await heard(35, signUp('192.0.2.9'))).toBe(30);
  expect(await heard(1, signUp('192.0.2.10'))).toBe(1);
});
