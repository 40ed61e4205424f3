import { expect, test } from './fixtures';
import { button, expectSync, fill, newPerson } from './steps';

test('a server says who may sign up, and an invitation’s link lets one person in', async ({
  ownServer,
  newDevice
}) => {
  await ownServer.restart({ args: ['--sign-up', 'invite'] });
  const page = await newDevice({ baseURL: ownServer.url });
  await page.goto('/signup');
  await expect(page.getByText('takes an invitation')).toBeVisible();
  await expect(button(page, 'Sign up')).toBeHidden();

  const { stdout: address } = await ownServer.run('user', 'invite', '--origin', ownServer.url);
  const latecomer = await newDevice();
  const accept = async (device = page, { username, email, password } = newPerson()) => {
    await device.goto(address.trim());
    await fill(device, { Username: username, Email: email, Password: password });
    await button(device, 'Sign up').click();
  };
  await accept();
  await expectSync(page, 'synced');
  await accept(latecomer);
  await expect(latecomer.getByRole('alert')).toContainText('This invitation has been used');

  await ownServer.restart({ args: ['--sign-up', 'closed'] });
  await latecomer.reload();
  await expect(latecomer.getByText('takes no new accounts')).toBeVisible();
});
