import { expectAccessible } from './accessible';
import { expect, test } from './fixtures';
import { button, dialog, expectSync, link, made, push, shareSpace } from './steps';

test('moving a pet shows what will be shared, and can bring its owner whole', async ({
  page: ada,
  newDevice
}) => {
  const bob = await newDevice();
  await shareSpace(ada, [[bob, 'viewer']], { address: '/owners' });
  const sophie = made('owner', { name: 'Sophie', phone: '555 0100', address: '1 High St' });
  const rex = made('pet', { name: 'Rex', owner: sophie.id, species: 'Dog' });
  const dose = made('healthRecord', {
    pet: rex.id,
    type: 'medication',
    name: 'Insulin',
    date: '2020-01-01'
  });
  await push(ada, [sophie, rex, dose]);
  await ada.goto(`/pets/${rex.id}`);
  await button(ada, 'Copy or move').click();

  const shared = dialog(ada)
    .getByRole('region', { name: 'What will be shared' })
    .getByRole('listitem');
  await expect(shared).toHaveText([
    /Pet “Rex”\s+Owner: Sophie · Species: Dog/,
    /Owner “Sophie”\s+The name only/,
    /Health record “Insulin”\s+Type: Medication/
  ]);
  await dialog(ada).getByLabel('Bring the details of “Sophie” too').check();
  await expect(shared.nth(1)).toContainText('Phone: 555 0100 · Address: 1 High St');
  await expectAccessible(ada);
  await button(dialog(ada), 'Move').click();
  await expectSync(ada, 'synced');

  await link(bob, 'Sophie').click();
  await expect(link(bob, '555 0100')).toBeVisible();
  await link(bob, 'Rex').click();
  await button(bob, 'Insulin').click();
  await expect(dialog(bob).getByRole('heading', { name: 'Insulin' })).toBeVisible();
});
