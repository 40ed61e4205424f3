import { expect, test } from './fixtures';
import {
  button,
  create,
  dialog,
  edit,
  field,
  fill,
  followLink,
  link,
  made,
  openWith,
  rows,
  submit,
  title
} from './steps';

function household() {
  const [sophie, tom] = [made('owner', { name: 'Sophie' }), made('owner', { name: 'Tom' })];
  const maddy = made('pet', { name: 'Maddy', owner: sophie.id });
  const rex = made('pet', { name: 'Rex', owner: tom.id });
  return {
    sophie,
    tom,
    maddy,
    rex,
    all: [sophie, tom, maddy, rex, made('pet', { name: 'Stray' })]
  };
}

test('only the name is required, names may repeat, and a blank new name creates nothing', async ({
  page
}) => {
  await page.goto('/owners/new');
  await fill(page, { Phone: '555 0100', 'New pet name': '   ' });
  await button(page, 'Create Owner').click();
  await expect(field(page, 'Name')).toBeFocused();
  await expect(field(page, 'Name')).toHaveAccessibleDescription('Name is required.');
  await expect(field(page, 'Phone')).toHaveValue('555 0100');
  await fill(page, { Name: 'Sam' });
  await submit(page);
  await expect(title(page)).toHaveText('Sam');
  await expect(page.getByText('No pets yet.')).toBeVisible();

  await create(page, 'owners', { Name: 'Sam' });
  await create(page, 'pets', { Name: 'Lucky', 'New owner name': ' ' });
  await page.goto('/owners');
  await expect(rows(page)).toHaveText(['Sam', 'Sam']);
});

test('the owner form ticks its own pets, says whose the others are, and moves them', async ({
  page
}) => {
  const { sophie, all } = household();
  await openWith(page, all, `/owners/${sophie.id}/edit`);
  await expect(field(page, 'Maddy')).toBeChecked();
  await expect(field(page, 'Rex')).not.toBeChecked();
  await expect(field(page, 'Rex')).toHaveAccessibleDescription('Belongs to Tom');
  await expect(field(page, 'Stray')).toHaveAccessibleDescription('');
  await field(page, 'Rex').check();
  await fill(page, { 'New pet name': 'Pip' });
  await button(page, 'Update Owner').click();
  await expect(rows(page)).toHaveText(['Maddy', 'Pip', 'Rex']);

  await link(page, 'Edit').click();
  for (const name of ['Maddy', 'Pip', 'Rex']) await field(page, name).uncheck();
  await submit(page);
  await expect(page.getByText('No pets yet.')).toBeVisible();
  await page.goto('/pets');
  await expect(rows(page)).toHaveText(['Maddy', 'Pip', 'Rex', 'Stray']);
});

test('the pet form picks an owner or none, and a typed new owner wins', async ({ page }) => {
  await openWith(page, household().all, '/pets/new');
  await expect(page.getByRole('radio', { name: 'No owner' })).toBeChecked();
  await fill(page, { Name: 'Nona' });
  await page.getByRole('radio', { name: 'Tom' }).check();
  await button(page, 'Create Pet').click();
  await expect(link(page, 'Tom')).toBeVisible();

  await link(page, 'Edit').click();
  await expect(page.getByRole('radio', { name: 'Tom' })).toBeChecked();
  await fill(page, { 'New owner name': 'Ada' });
  await button(page, 'Update Pet').click();
  await link(page, 'Ada').click();
  await followLink(page, 'Nona');

  await link(page, 'Edit').click();
  await page.getByRole('radio', { name: 'No owner' }).check();
  await submit(page);
  await expect(link(page, 'Ada')).toHaveCount(0);
});

test('deleting an owner keeps the pets, and Undo brings the owner back to them', async ({
  page
}) => {
  const { sophie, all } = household();
  await openWith(page, all, `/owners/${sophie.id}`);
  await button(page, 'Delete').click();
  await expect(rows(page)).toHaveText(['Tom']);
  await page.getByRole('navigation').getByRole('link', { name: 'Pets' }).click();
  await followLink(page, 'Maddy');
  await expect(link(page, 'Sophie')).toHaveCount(0);
  await button(page, 'Undo').click();
  await expect(link(page, 'Sophie')).toBeVisible();
});

test('a tick list of thousands has a filter, and keeps the ticked ones on top', async ({
  page
}) => {
  const owner = made('owner', { name: 'Shelter' });
  const pets = Array.from({ length: 3_000 }, (_, n) =>
    made('pet', { name: `Pet ${n}`, ...(n === 2_500 && { owner: owner.id }) })
  );
  await openWith(page, [owner, ...pets], `/owners/${owner.id}/edit`);
  const labels = page.locator('fieldset label');
  await expect(labels.first()).toHaveText('Pet 2500');
  expect(await labels.count()).toBeLessThan(100);
  await field(page, 'Filter pets').fill('1234');
  await expect(labels).toHaveText(['Pet 2500', 'Pet 1234']);
  await field(page, 'Pet 1234').check();
  await expect(field(page, 'Pet 1234')).toBeFocused();
  await field(page, 'Filter pets').fill('2999');
  await expect(labels).toHaveText(['Pet 1234', 'Pet 2500', 'Pet 2999']);
  await submit(page);
  await expect(rows(page)).toHaveText(['Pet 1234', 'Pet 2500']);
});

test('every field is kept, phone and email are tappable, and a microchip finds pet and owner', async ({
  page
}) => {
  const contact = {
    Phone: '+44 (0)20 7946 0018',
    Email: 'ada@example.com',
    Address: '1 Elm St\nLeeds',
    Notes: 'Evenings'
  };
  await create(page, 'owners', { Name: 'Ada', ...contact });
  await expect(link(page, contact.Phone)).toHaveAttribute('href', 'tel:+442079460018');
  await expect(link(page, contact.Email)).toHaveAttribute('href', 'mailto:ada@example.com');
  await expect(page.locator('dd')).toHaveText(Object.values(contact));

  await link(page, 'Add pet').click();
  await fill(page, {
    Name: 'Bo',
    Species: 'Dog',
    Breed: 'Beagle',
    'Birth date': '2020-02-29',
    Colour: 'Tan',
    'Microchip numbers': '000 123 456 789, 985112',
    Notes: 'Shy'
  });
  await field(page, 'Sex').selectOption('Male');
  await submit(page);
  await expect(page.locator('dd')).toHaveText([
    'Ada',
    'Dog',
    'Beagle',
    'Male',
    '29 Feb 2020',
    'Tan',
    '000 123 456 789, 985112',
    'Shy'
  ]);
  await edit(page, { Colour: '' });
  await expect(page.locator('dt')).toHaveCount(7);

  await page.goto('/search?q=000123456789');
  await expect(rows(page)).toHaveText(['Bo', 'Ada']);
});

test('two owners merge into one with all the pets, and two pets with both histories', async ({
  page
}) => {
  const { tom, maddy, rex, all } = household();
  const dose = made('healthRecord', {
    pet: rex.id,
    type: 'visit',
    name: 'Stitches',
    date: '2024-01-05'
  });
  await openWith(page, [...all, dose], `/owners/${tom.id}`);
  const mergeInto = async (name: string) => {
    await button(page, 'Merge').click();
    await dialog(page).getByRole('option', { name }).click();
    await button(page, 'Merge them').click();
    await expect(title(page)).toHaveText(name);
  };
  await mergeInto('Sophie');
  await expect(rows(page)).toHaveText(['Maddy', 'Rex']);
  await followLink(page, 'Rex');
  await mergeInto('Maddy');
  await expect(page).toHaveURL(`/pets/${maddy.id}`);
  await expect(rows(page)).toHaveText(['Stitches']);
});
