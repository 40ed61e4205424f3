import { expectAccessible } from '../accessible';
import { expect, test } from '../fixtures';
import { button, field, fill, followLink, link, made, shareSpace, submit } from '../steps';
import { addNew, cutOff, reconnect, under } from './steps';

test('trainers see each other’s teams, and edit only their own', async ({
  page: ada,
  newDevice
}) => {
  const bob = await newDevice();
  const ops = [made('pokemon', { name: 'Lapras', nickname: 'Ferry', element: 'Water' })];
  await shareSpace(ada, [[bob, 'admin']], { ops, address: '/pokemon' });
  await cutOff(bob);
  await addNew(bob, 'Pokémon');
  await field(bob, 'Name').fill('Vulpix');
  await button(bob, 'Create').click();
  await expect(bob.locator('.problem')).toHaveText([
    'Nickname is required.',
    'Element is required.'
  ]);
  await fill(bob, { Nickname: 'Ember', Element: 'Fire' });
  await submit(bob);
  await reconnect(bob);

  await expect(under(ada, 'My team').getByRole('link')).toHaveText(['Lapras']);
  await button(ada, 'Bob’s team').click();
  await expect(ada.getByRole('heading', { level: 2 })).toHaveText(['Bob’s team']);
  await expectAccessible(ada);
  await followLink(ada, 'Vulpix');
  await expect(link(ada, 'Edit')).toHaveCount(0);
  await ada.goto(`${ada.url()}/edit`);
  await expect(ada.getByText('Bob added this, and you cannot change it.')).toBeVisible();
});
