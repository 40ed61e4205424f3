import { expect, test } from './fixtures';
import { edit, expectSync, link, made, rows, shareSpace } from './steps';

test('two accounts edit one space offline, and converge', async ({ page: ada, newDevice }) => {
  const bob = await newDevice();
  const ops = [made('pet', { name: 'Maddy' })];
  await shareSpace(ada, [[bob, 'editor']], { ops, address: '/pets' });
  await expect(rows(bob)).toHaveText(['Maddy']);
  await link(bob, 'Maddy').click();
  await edit(bob, { Colour: 'Red' });
  await expectSync(bob, 'synced');
  await link(ada, 'Maddy').click();
  await expect(ada.getByRole('main')).toContainText('Red');
});
