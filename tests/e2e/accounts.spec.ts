import { expectAccessibleAnywhere } from './accessible';
import { expect, test } from './faults/fixtures';
import { API, html } from './faults/network';
import {
  add,
  disconnect,
  indicator,
  open,
  reconnect,
  register,
  section,
  stored
} from './faults/steps';
import {
  button,
  call,
  dialog,
  expectSync,
  field,
  fill,
  link,
  logIn,
  made,
  newPerson,
  openWith,
  title
} from './steps';

const IPHONE = 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Safari/604.1';

async function expectProblem(page, label: string, problem: RegExp) {
  await expect(field(page, label)).toHaveAccessibleDescription(problem);
  await expect(field(page, label)).toBeFocused();
}

test('signing up needs a name and address that are free in any case, and 8 to 256 characters', async ({
  page,
  baseURL
}) => {
  const taken = await register(page);
  const { username, email } = newPerson();
  const good = { Username: username, Email: email, Password: 'x'.repeat(256) };
  // The same server under another name is another site, on which a form must not end.
  const next = baseURL.replace('127.0.0.1', 'localhost');
  await page.goto(`/signup?${new URLSearchParams({ next })}`);
  for (const [label, value, problem] of [
    ['Username', 'two words', /letters, digits/],
    ['Email', 'nowhere', /address like/],
    ['Password', 'x'.repeat(7), /8 to 256/],
    ['Password', 'x'.repeat(257), /8 to 256/],
    ['Email', taken.email.toUpperCase(), /already taken/],
    ['Username', taken.username.toUpperCase(), /already taken/]
  ] as const) {
    await fill(page, { ...good, [label]: value });
    await button(page, 'Sign up').click();
    await expectProblem(page, label, problem);
    await expect(field(page, label)).toHaveValue(value);
  }
  await expectAccessibleAnywhere(page);
  await field(page, 'Username').fill(username);
  await button(page, 'Sign up').click();
  await expect(page).toHaveURL('/');
  await expectSync(page, 'synced');
  expect(await page.context().cookies()).toMatchObject([
    { httpOnly: true, sameSite: 'Lax', secure: false }
  ]);
});

test('a failed login does not say which part was wrong, and a good one returns to the sending page', async ({
  connect
}) => {
  const { page, network } = await connect();
  const { username, email, password } = await register(page);
  const attempt = async (name: string, Password: string) => {
    await fill(page, { 'Username or email': name, Password });
    await Promise.all([page.waitForResponse(/account\.logIn/), button(page, 'Log in').click()]);
  };
  await page.goto('/account');
  await expect(page.getByText('Forgot your password?')).toContainText('operator');
  for (const [name, guess] of [
    [username, 'wrong horse'],
    ['nobody', password]
  ]) {
    await attempt(name, guess);
    await expect(page.getByRole('alert')).toHaveText(
      'The username, email or password is not right.'
    );
  }
  await expectAccessibleAnywhere(page);
  network.fail(API, html(502));
  await attempt(username, password);
  await expect(page.getByRole('alert')).toHaveText('The server is not available (502).');
  network.heal();

  await link(page, 'Sign up instead').click();
  await link(page, 'Log in instead').click();
  await attempt(email.toUpperCase(), password);
  await expect(page).toHaveURL('/account');
  await button(page, 'Log out').click();
  await expect(title(page)).toHaveText('Welcome to Satchel');
  expect(await page.context().cookies()).toEqual([]);
});

test('the profile saves without a password, and a revoked device or a new password ends other logins', async ({
  page,
  newDevice
}) => {
  const phone = await newDevice({ userAgent: IPHONE });
  const taken = await register(phone);
  await openWith(page, [], '/account');

  const person = newPerson();
  await fill(page, {
    'Display name': 'Sophie <B>',
    Username: taken.username.toUpperCase(),
    Email: person.email
  });
  await button(page, 'Save').click();
  await expectProblem(page, 'Username', /already taken/);
  await field(page, 'Username').fill(person.username);
  await button(page, 'Save').click();
  await expect(page.getByText('Logged in as Sophie <B>')).toBeVisible();

  await logIn(phone, person);
  await page.reload();
  await expect(field(page, 'Email')).toHaveValue(person.email);
  const devices = section(page, 'Signed-in devices').getByRole('listitem');
  await expect(devices).toHaveText([/This device/, /Safari on iPhone/]);
  await expectAccessibleAnywhere(page);
  await button(page, 'Revoke').click();
  await expect(devices).toHaveCount(1);
  await expectSync(phone, 'signed-out');

  await logIn(phone, person);
  await expectSync(phone, 'synced');
  await fill(page, { 'Current password': 'wrong horse', 'New password': '12345678' });
  await button(page, 'Change password').click();
  await expectProblem(page, 'Current password', /not your current password/);
  await field(page, 'Current password').fill(person.password);
  await button(page, 'Change password').click();
  await expectSync(phone, 'signed-out');
  await expect(field(page, 'New password')).toHaveValue('');
  await expect(devices).toHaveText([/This device/]);
  expect(
    (await call(phone, 'account.logIn', { name: person.email, password: person.password })).status
  ).toBe(401);
  await logIn(phone, { ...person, password: '12345678' });
  await expectSync(phone, 'synced');
});

test('deleting the account needs its password, and erases it from devices that have nothing unsent', async ({
  page,
  newDevice,
  connect
}) => {
  const person = await openWith(page, [made('pet', { name: 'Secret' })], '/account');
  const [idle, busy] = [await newDevice(), await connect()];
  for (const other of [idle, busy.page]) {
    await logIn(other, person);
    await expectSync(other, 'synced');
  }
  await disconnect(busy);
  await add(busy.page, 'pet', { Name: 'Unsent' });

  await button(page, 'Delete account').click();
  await field(dialog(page), 'Password').fill('wrong horse');
  await button(page, 'Delete for good').click();
  await expectProblem(dialog(page), 'Password', /not your current password/);
  await field(dialog(page), 'Password').fill(person.password);
  await button(page, 'Delete for good').click();
  await expect(page.getByText('The account has been deleted.')).toBeVisible();
  for (const device of [page, idle]) {
    await expect(title(device)).toHaveText('Welcome to Satchel');
    await expect.poll(() => stored(device)).not.toContain('Secret');
  }
  expect((await call(page, 'account.signUp', person)).status).toBe(200);

  await reconnect(busy, 'signed-out');
  await indicator(busy.page).click();
  await expect(busy.page.getByText('This account has been deleted.')).toBeVisible();
  await expect(link(busy.page, 'Export a copy')).toBeVisible();
  await expect(link(busy.page, 'Log in again')).toHaveCount(0);
  await open(busy.page, 'Pets');
  await expect(link(busy.page, 'Unsent')).toBeVisible();
});
