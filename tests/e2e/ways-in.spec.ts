import type { Page } from '@playwright/test';
import { expectAccessibleAnywhere } from './accessible';
import { expect, test } from './fixtures';
import { add, namesOnServer, section } from './faults/steps';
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
  openWith,
  signUp,
  title
} from './steps';

const password = 'a new password';

/** Passkeys need a host name. */
const byName = (url: string) => ({ baseURL: url.replace('127.0.0.1', 'localhost') });

/** Chromium's virtual authenticator. It would choose its passkey in the autofill at once. */
async function withAuthenticator(page: Page, { autofill = false } = {}) {
  const tools = await page.context().newCDPSession(page);
  await tools.send('WebAuthn.enable');
  await tools.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true
    }
  });
  if (autofill) return;
  await page.addInitScript(
    () => (PublicKeyCredential.isConditionalMediationAvailable = async () => false)
  );
}

async function addPasskey(page: Page) {
  const person = await openWith(page, [], '/account');
  await button(page, 'Add a passkey').click();
  await expect(section(page, 'Passkeys').getByRole('listitem')).toContainText('Never used');
  return person;
}

async function logOut(page: Page) {
  await button(page, 'Log out').click();
  await expectSync(page, 'local');
}

test('a passkey is added, named, used once for a challenge, and removed', async ({
  newDevice,
  server
}) => {
  const page = await newDevice(byName(server.url));
  await withAuthenticator(page);
  await addPasskey(page);
  await button(page, 'Add a passkey').click();
  await expect(page.getByText('already has a passkey')).toBeVisible();
  await button(page, 'Rename').click();
  await fill(dialog(page), { Name: '<b>Laptop' });
  await button(dialog(page), 'Save').click();
  await expect(section(page, 'Passkeys')).toContainText('<b>Laptop');
  await expectAccessibleAnywhere(page);
  await logOut(page);

  await page.goto('/login?next=%2Faccount');
  const sent = page.waitForRequest(/passkeys\.logIn/);
  await button(page, 'Log in with a passkey').click();
  await expect(section(page, 'Passkeys')).toContainText('Last used');
  const replay = await call(page, 'passkeys.logIn', (await sent).postDataJSON());
  expect(replay.error.message).toContain('answered already');

  await button(page, 'Remove').click();
  await button(dialog(page), 'Remove').click();
  await expect(section(page, 'Passkeys')).toContainText('You have none');
  await logOut(page);
  await page.goto('/login');
  await button(page, 'Log in with a passkey').click();
  await expect(page.getByRole('alert')).toContainText('No account here has it');
  await expectAccessibleAnywhere(page);
});

test('the autofill logs in, and an answer that was given to another origin does not', async ({
  newDevice,
  server,
  ownServer
}) => {
  const { baseURL } = byName(server.url);
  const page = await newDevice({ baseURL });
  await withAuthenticator(page, { autofill: true });
  await addPasskey(page);
  await logOut(page);
  await page.goto('/login');
  await expectSync(page, 'synced');

  const options = (await call(page, 'passkeys.beginLogIn')).result.data;
  // Another port is another origin, for which the browser still signs with this host's passkey.
  await page.goto(`${byName(ownServer.url).baseURL}/healthz`);
  const answer = await page.evaluate(async (json) => {
    const publicKey = PublicKeyCredential.parseRequestOptionsFromJSON(json);
    return (await navigator.credentials.get({ publicKey })).toJSON();
  }, options);
  await page.goto('/healthz');
  expect((await call(page, 'passkeys.logIn', answer)).error.message).toContain('another site');
});

test('where passkeys cannot work, the pages say why', async ({ page, newDevice, server }) => {
  await openWith(page, [], '/account');
  await expect(section(page, 'Passkeys')).toContainText('opened by an IP address');
  const plain = await newDevice(byName(server.url));
  await plain.addInitScript(() =>
    Object.defineProperty(window, 'isSecureContext', { value: false })
  );
  await plain.goto('/login');
  await expect(plain.getByText('Passkeys need https')).toBeVisible();
  await expect(button(plain, 'Log in with a passkey')).toBeDisabled();
});

test('the code that is offered after sign-up resets the password, and a waiting edit lands', async ({
  page,
  newDevice
}) => {
  const person = await signUp(page);
  await button(page, 'Get one').click();
  await fill(dialog(page), { Password: person.password });
  await button(page, 'Continue').click();
  const code = await field(page, 'Recovery code').textContent();
  await expectAccessibleAnywhere(page);
  await button(page, 'Done').click();
  await expect(section(page, 'Recovery')).toContainText('You made a code');
  await page.route(/sync\.push/, (route) => route.abort());
  await add(page, 'pet', { Name: 'Maddy' });

  const other = await newDevice();
  await other.goto('/login');
  await link(other, 'Use your recovery code').click();
  await fill(other, {
    'Recovery code': code,
    'Username or email': person.email,
    'New password': password
  });
  await expectAccessibleAnywhere(other);
  await button(other, 'Reset password').click();
  await expect(other.getByText('Your password has been reset')).toBeVisible();
  expect(await namesOnServer(other, 'pet')).toEqual([]);

  await page.unrouteAll();
  await page.reload();
  await expectSync(page, 'signed-out');
  await logIn(page, { ...person, password });
  await expect.poll(() => namesOnServer(other, 'pet')).toEqual(['Maddy']);
});

test('an operator’s link resets the password once, and shows the passkeys for review', async ({
  newDevice,
  server
}) => {
  const { baseURL } = byName(server.url);
  const page = await newDevice({ baseURL });
  await withAuthenticator(page);
  const { username } = await addPasskey(page);
  const address = (await server.run('user', 'reset-link', username, '--origin', baseURL)).stdout;
  const other = await newDevice();
  await other.goto(address);
  await fill(other, { 'New password': password });
  await button(other, 'Reset password').click();
  await expect(section(other, 'Passkeys')).toContainText('Remove any that you do not know');
  await expectAccessibleAnywhere(other);
  await expectSync(page, 'signed-out');
  await other.goto(address);
  await expect(other.getByText('has been used or has expired')).toBeVisible();
});

test('a device that opens the QR code’s link gets in only if it is confirmed', async ({
  page,
  newDevice
}) => {
  const { username } = await openWith(page, [made('pet', { name: 'Maddy' })], '/account');
  const phone = await newDevice({ userAgent: 'Mozilla/5.0 (iPhone) Safari/604.1' });
  async function scan() {
    await button(page, 'Add a device').click();
    await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
    await phone.goto(await field(page, 'Link for the other device').inputValue());
    await button(phone, `Log in as ${username}`).click();
    await expect(field(page, 'Number to compare')).toHaveText(
      await field(phone, 'Number to compare').textContent()
    );
  }
  await scan();
  await expect(dialog(page)).toContainText('Safari on iPhone');
  await Promise.all([page, phone].map(expectAccessibleAnywhere));
  await button(page, 'That is not mine').click();
  await expect(phone.getByRole('alert')).toContainText('turned down');

  await scan();
  await button(page, 'Confirm').click();
  await expect(title(phone)).toHaveText(`Hello, ${username}`);
  await expect(phone.getByText('Maddy')).toBeVisible();
  await expect(section(page, 'Signed-in devices').getByRole('listitem')).toHaveCount(2);
});

test('a token is made, writes to the open page, and is revoked', async ({ page, request }) => {
  const person = await openWith(page, [], '/account');
  await button(page, 'Make a token').click();
  await fill(dialog(page), { Name: 'Scale', Password: person.password });
  await field(page, 'Space').selectOption('Personal');
  await expectAccessibleAnywhere(page);
  await button(page, 'Make token').click();
  const headers = { authorization: `Bearer ${await field(page, 'Token').textContent()}` };
  const post = () => request.post('/api/v1/pets', { headers, data: { fields: { name: 'Maddy' } } });
  await page.goto('/pets');
  await expectSync(page, 'synced');
  await post();
  await expect(page.getByText('Maddy')).toBeVisible();

  await page.goto('/account');
  await expect(section(page, 'API tokens')).toContainText(
    /Reads and writes · Personal · No end\s*Last used/
  );
  await button(page, 'Revoke').click();
  await expect(page.getByText('The token no longer works.')).toBeVisible();
  expect((await post()).status()).toBe(401);
});
