import { expectAccessibleAnywhere } from '../accessible';
import {
  button,
  dialog,
  edit,
  expectSync,
  field,
  link,
  made,
  openWith,
  push,
  rows,
  submit,
  title
} from '../steps';
import { expect, test } from './fixtures';
import {
  add,
  changed,
  disconnect,
  indicator,
  namesOnServer,
  onServer,
  open,
  reconnect,
  section
} from './steps';

test('refused changes hold up no others, and wait with their reasons to be fixed, merged or discarded', async ({
  connect
}) => {
  const device = await connect();
  const { page } = device;
  const rex = made('pet', { name: 'Rex' });
  await openWith(page, [rex, made('artist', { name: 'Adel' }), made('artist', { name: 'Bjork' })]);
  const rename = async (list: string, name: string, values) => {
    await open(page, list);
    await link(page, name).click();
    await edit(page, values);
  };

  await disconnect(device);
  await add(page, 'pet', { Name: 'Before' });
  await rename('Artists', 'Adel', { Name: 'Adele' });
  await rename('Artists', 'Bjork', { Name: 'Björk' });
  await rename('Pets', 'Rex', { Breed: 'Beagle', Notes: 'Afraid of thunder' });
  await add(page, 'pet', { Name: 'After' });
  await indicator(page).click();
  await expect(section(page, 'Waiting to be sent').getByRole('listitem')).toHaveText([
    /New pet “Before”/,
    /Change to artist “Adele”/,
    /Change to artist “Björk”/,
    /Change to pet “Rex”\s+Breed, Notes/,
    /New pet “After”/
  ]);
  await expectAccessibleAnywhere(page);

  await push(page, [
    made('artist', { name: 'Adele' }),
    made('artist', { name: 'Björk' }),
    { op: 'delete', id: rex.id },
    { op: 'purge', id: rex.id }
  ]);
  await reconnect(device, 'attention');
  await page.reload();
  await expect(indicator(page)).toHaveText('3 changes not accepted');
  expect(await namesOnServer(page, 'pet')).toEqual(['After', 'Before']);
  const refused = section(page, 'Not accepted').getByRole('listitem');
  await expect(refused).toHaveText([
    /Another artist already has this name.*Adele/s,
    /Another artist already has this name.*Björk/s,
    /deleted for good.*Beagle.*Afraid of thunder/s
  ]);
  await expectAccessibleAnywhere(page);

  await button(refused.first(), 'Fix and retry').click();
  await button(page, 'Retry').click();
  await expect(field(page, 'Name')).toHaveValue('Adele');
  await expect(field(page, 'Name')).toHaveAccessibleDescription(/already has this name/);
  await expectAccessibleAnywhere(page);
  await field(page, 'Name').fill('Adel Tawil');
  await button(page, 'Retry').click();
  await button(page, 'Merge into “Björk”').click();
  await expect(refused).toHaveCount(1);
  await expect(refused.getByRole('button')).toHaveText(['Discard']);
  await button(refused, 'Discard').click();
  await button(dialog(page), 'Discard').click();
  await expectSync(page, 'synced');
  expect(await namesOnServer(page, 'artist')).toEqual(['Adel Tawil', 'Adele', 'Björk']);
});

test('of two edits to one field one wins, and the other is one tap from being put back', async ({
  connect
}) => {
  const device = await connect();
  const { page } = device;
  const pet = made('pet', { name: 'Maddy', breed: 'Mixed', colour: 'Brown' });
  await openWith(page, [pet], `/pets/${pet.id}`);
  await disconnect(device);
  await edit(page, { Breed: 'Beagle', Colour: 'Tan' });
  await push(page, [changed(pet, 'breed', 'Basset hound'), changed(pet, 'colour', 'Black')]);
  await reconnect(device);
  await expect(indicator(page)).toHaveText('Synced, 2 to review');

  await indicator(page).click();
  const reviews = section(page, 'Overwritten values').getByRole('listitem');
  await expect(reviews).toHaveText([
    /Breed of Maddy\s+Now\s+Beagle.*Overwritten\s+Basset hound/s,
    /Colour of Maddy\s+Now\s+Tan.*Overwritten\s+Black/s
  ]);
  await expectAccessibleAnywhere(page);
  await button(reviews.first(), 'Put back').click();
  await expect(reviews).toHaveCount(1);
  await button(reviews, 'Keep').click();
  await expect(indicator(page)).toHaveText('Synced');
  expect(await onServer(page, 'pet')).toEqual([
    { name: 'Maddy', breed: 'Basset hound', colour: 'Tan' }
  ]);
});

test('an edit that arrives under an open form disturbs no typing, and saving does not undo it', async ({
  page
}) => {
  const [sophie, tom] = [made('owner', { name: 'Sophie' }), made('owner', { name: 'Tom' })];
  const [maddy, nona] = ['Maddy', 'Nona'].map((name) => made('pet', { name, owner: sophie.id }));
  await openWith(page, [sophie, tom, maddy, nona], `/owners/${sophie.id}/edit`);
  await field(page, 'Notes').pressSequentially('Away May');
  for (let left = 3; left--;) await page.keyboard.press('ArrowLeft');

  await push(page, [changed(sophie, 'phone', '555 0100'), changed(maddy, 'owner', tom.id)]);
  await expect(page.locator('form')).toContainText('Tom');
  await page.keyboard.type('in ');
  await expect(field(page, 'Notes')).toHaveValue('Away in May');
  await field(page, 'Maddy').uncheck();
  await submit(page);

  await expect(title(page)).toHaveText('Sophie');
  await expect(rows(page)).toHaveText(['Nona']);
  await expect(indicator(page)).toHaveText('Synced');
  expect(await onServer(page, 'owner')).toContainEqual({
    name: 'Sophie',
    phone: '555 0100',
    notes: 'Away in May'
  });
  expect(await onServer(page, 'pet')).toContainEqual({ name: 'Maddy', owner: tom.id });
});
