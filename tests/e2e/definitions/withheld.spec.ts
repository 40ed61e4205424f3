// What pages leave out, and what they say before a value is lost.
import { expect, test } from '../fixtures';
import { button, dialog, fill, link, made, openWith, push } from '../steps';
import { shareSpace, submit, title } from '../steps';
import { keyOf, madeField, valueOf } from './steps';

test('a form is saved without a field that was deleted for good while it was open', async ({
  page
}) => {
  const kennel = madeField('Kennel', 'text', { required: true });
  await openWith(page, [kennel], '/pets');
  await link(page, 'New pet').click();
  await fill(page, { Name: 'Ash', Colour: 'Grey', Kennel: 'B2' });
  await push(
    page,
    ['delete', 'purge'].map((op) => ({ op, id: kennel.id }))
  );
  await expect(page.getByText('“Kennel” has been deleted for good elsewhere')).toBeVisible();
  await submit(page);
  await expect(page.locator('dd')).toHaveText(['Grey']);
});

test('collections’ own pages leave out hidden fields', async ({ page }) => {
  const pet = made('pet', { name: 'Ash', breed: 'Collie', birthDate: '2015-01-01' });
  const list = made('playlist', { name: 'Walk', description: 'For the park' });
  const recipe = made('recipe', { name: 'Soup', servings: 4 });
  const leek = made('ingredient', { name: 'Leek' });
  const line = made('ingredientLine', { recipe: recipe.id, ingredient: leek.id, position: 'a0' });
  const tent = made('component', { name: 'Tent', weight: 900, price: 250 });
  const pages = [
    [`/pets/${pet.id}`, 'pet.breed', 'Collie'],
    [`/pets/${pet.id}/care`, 'pet.birthDate', 'years old'],
    [`/playlists/${list.id}`, 'playlist.description', 'For the park'],
    [`/recipes/${recipe.id}`, 'recipe.servings', 'Serves 4'],
    ['/components', 'component.price', 'Total cost']
  ];
  await openWith(page, [pet, list, recipe, leek, line, tent]);
  for (const [address, name, text] of pages) {
    await page.goto(address);
    await expect(page.getByRole('main')).toContainText(text);
    await push(page, [made('preference', { name, value: 'off' })]);
    await expect(page.getByRole('main')).not.toContainText(text);
    await expect(title(page)).toBeVisible();
  }
});

test('a care sheet has the pet’s own fields, and of the owner’s only how to reach them', async ({
  page
}) => {
  const on = { kind: 'owner' };
  const kennel = madeField('Kennel', 'text');
  const values = [
    [madeField('Work phone', 'phone', on), '555 0100'],
    [madeField('Work email', 'email', on), 'sophie@example.com'],
    [madeField('Door code', 'text', { ...on, types: ['phone', 'text'] }), '4711']
  ] as const;
  const ofOwner = Object.fromEntries(values.map(([one, value]) => [keyOf(one), value]));
  const sophie = made('owner', { name: 'Sophie', notes: 'Pays late', ...ofOwner });
  const rex = made('pet', { name: 'Rex', owner: sophie.id, [keyOf(kennel)]: 'B2' });
  await openWith(
    page,
    [kennel, ...values.map(([one]) => one), sophie, rex],
    `/pets/${rex.id}/care`
  );
  await expect(valueOf(page, 'Kennel')).toHaveText('B2');
  await expect(valueOf(page, 'Work phone')).toHaveText('555 0100');
  await expect(valueOf(page, 'Work email')).toHaveText('sophie@example.com');
  await expect(page.getByRole('main')).not.toContainText(/4711|Pays late/);
});

test('a move warns that it erases the values of fields in the trash', async ({ page }) => {
  await shareSpace(page, []);
  const kennel = madeField('Kennel', 'text');
  const rex = made('pet', { name: 'Rex', [keyOf(kennel)]: 'B2' });
  await push(page, [kennel, rex]);
  await page.goto(`/pets/${rex.id}`);
  await button(page, 'Copy or move').click();
  const warning = dialog(page).getByText(
    'A move erases its values of fields that are in the trash'
  );
  await expect(dialog(page)).toContainText('Kennel: B2');
  await expect(warning).toBeHidden();
  await push(page, [{ op: 'delete', id: kennel.id }]);
  await expect(warning).toBeVisible();
});
