import { expectAccessible, expectAccessibleAnywhere } from '../accessible';
import { back } from '../collections/steps';
import { expect, test } from '../fixtures';
import { button, dialog, edit, expectSync, field, fill, link, made } from '../steps';
import { openWith, rows, submit } from '../steps';
import { addField, choose, fieldNames, keyOf, madeChoice, madeField } from './steps';
import { saveDialog, valueOf } from './steps';

test('every type of field is added, filled in and shown, with no account', async ({ page }) => {
  await page.goto('/pets');
  await link(page, 'Fields').click();
  await addField(page, 'Kennel', 'Text');
  await addField(page, 'Story', 'Long text');
  await addField(page, 'Fee', 'Number', () => choose(page, 'Currency', 'EUR'));
  await addField(page, 'Height', 'Number', () => fill(page, { Unit: 'cm' }));
  await addField(page, 'Intake', 'Date');
  await addField(page, 'Last walk', 'Date and time');
  await addField(page, 'Exercise', 'Duration');
  await addField(page, 'Neutered', 'Yes or no');
  await addField(page, 'Manners', 'Rating');
  await addField(page, 'Status', 'Choice', () => fill(page, { 'First choices': 'In care, Home' }));
  await addField(page, 'Good with', 'Several choices');
  await addField(page, 'Foster phone', 'Phone');
  await addField(page, 'Foster email', 'Email');
  await addField(page, 'Listing', 'Web address');
  await addField(page, 'Finder', 'Link to a record', () => choose(page, 'Links to', 'Owners'));
  await addField(page, 'Friends', 'Links to several records', () =>
    choose(page, 'Links to', 'Pets')
  );
  await expectAccessibleAnywhere(page);

  await back(page);
  await link(page, 'New pet').click();
  await fill(page, {
    Name: 'Pickle',
    Kennel: 'K7',
    Story: 'Found\nby the river',
    Fee: '€1,250.50',
    Height: '41 cm',
    Intake: '2025-03-04',
    'Last walk': '2025-03-05T08:30',
    Exercise: '1:30:00',
    'Foster phone': '555 0100',
    'Foster email': 'robin',
    Listing: 'https://example.com/pickle',
    'Good with': 'Cats'
  });
  await page.keyboard.press('Enter');
  await fill(page, { 'Good with': 'Children' });
  await field(page, 'Neutered').check();
  await field(page, '4 stars').check();
  await button(page, 'In care').click();
  await fill(page, { 'New owner for Finder': 'Kim' });
  await button(page, 'Create Pet').click();
  await expect(field(page, 'Foster email')).toBeFocused();
  await expectAccessibleAnywhere(page);
  await fill(page, { 'Foster email': 'robin@example.com' });
  await submit(page);

  await page.reload();
  for (const [label, text] of Object.entries({
    Kennel: 'K7',
    Story: 'Found by the river',
    Fee: '€1,250.50',
    Height: '41 cm',
    Intake: '4 Mar 2025',
    'Last walk': /5 Mar 2025.*08:30/,
    Exercise: '1:30:00',
    Neutered: 'Yes',
    Manners: '★★★★☆',
    Status: 'In care',
    'Good with': /Cats\s*Children/,
    Finder: 'Kim'
  })) {
    await expect(valueOf(page, label)).toHaveText(text);
  }
  await expect(link(page, '555 0100')).toHaveAttribute('href', /^tel:/);
  await expect(link(page, 'robin@example.com')).toHaveAttribute('href', /^mailto:/);
  await expectAccessibleAnywhere(page);

  await page.goto('/search?q=children');
  await expect(link(page, 'Pickle')).toBeVisible();
});

test('a change of type says what will not fit, and loses nothing', async ({ page }) => {
  const kennel = madeField('Kennel', 'text');
  const pets = Object.entries({ Ash: '12', Bo: '007', Cy: 'the shed' }).map(([name, value]) =>
    made('pet', { name, [keyOf(kennel)]: value })
  );
  await openWith(page, [kennel, ...pets], '/fields/pets');
  const retype = async (type: string) => {
    await page.goto('/fields/pets');
    await button(page, 'Edit Kennel').click();
    await choose(dialog(page), 'Type', type);
  };

  await retype('Number');
  await expect(dialog(page).getByRole('status')).toContainText(
    '1 of 3 values will not fit: “the shed”'
  );
  await expectAccessible(page);
  await saveDialog(page);
  await page.goto(`/pets/${pets[2].id}`);
  await expect(valueOf(page, 'Kennel')).toHaveText(/the shed\s*Not a number/);
  await edit(page, { Colour: 'Grey' });
  await page.goto(`/pets/${pets[1].id}`);
  await expect(valueOf(page, 'Kennel')).toHaveText('7');
  await edit(page, { Colour: 'Black' });

  await retype('Text');
  await saveDialog(page);
  await page.goto(`/pets/${pets[1].id}`);
  await expect(valueOf(page, 'Kennel')).toHaveText('007');

  await retype('Choice');
  await expect(field(page, 'Make 3 choices of what is there')).toBeChecked();
  await saveDialog(page);
  await back(page);
  await choose(page, 'Kennel', 'the shed');
  await expect(rows(page)).toHaveText(['Cy']);
});

test('choices are renamed, ordered and merged', async ({ page }) => {
  const status = madeField('Status', 'choice');
  const [care, homed, adopted] = ['In care', 'Homed', 'Adopted'].map((name) =>
    madeChoice(name, status)
  );
  const pet = made('pet', { name: 'Ash', [keyOf(status)]: homed.id });
  await openWith(page, [status, care, homed, adopted, pet], '/fields/pets');

  await button(page, 'Adopted').click();
  await fill(dialog(page), { 'Choice name': 'in care' });
  await button(dialog(page), 'Save').click();
  await expect(dialog(page)).toContainText('There is already a choice called “In care”.');
  await fill(dialog(page), { 'Choice name': 'Gone home' });
  await field(page, 'Green').check();
  await choose(page, 'Place', 'First');
  await expectAccessible(page);
  await saveDialog(page);

  await button(page, 'Homed').click();
  await choose(page, 'Merge into', 'Gone home');
  await saveDialog(page);
  await expect(page.locator('button.choice')).toHaveText(['Gone home', 'In care']);
  await page.goto(`/pets/${pet.id}`);
  await expect(valueOf(page, 'Status')).toHaveText('Gone home');
});

test('a field is renamed, moved, required, trashed, restored and purged', async ({ page }) => {
  const [kennel, diet] = [madeField('Kennel', 'text'), madeField('Diet', 'text')];
  const pet = made('pet', { name: 'Ash', [keyOf(diet)]: 'No grain' });
  await openWith(page, [kennel, diet, pet], '/fields/pets');

  await button(page, 'Move Diet up').click();
  await expect(fieldNames(page)).toHaveText(['Diet', 'Kennel']);
  await button(page, 'Edit Kennel').click();
  await fill(dialog(page), { 'Field name': 'Run' });
  await field(dialog(page), 'Required').check();
  await saveDialog(page);
  await page.goto('/pets/new');
  await fill(page, { Name: 'Bo' });
  await button(page, 'Create Pet').click();
  await expect(page.getByText('Run is required.')).toBeVisible();

  const trash = async () => {
    await page.goto('/fields/pets');
    await button(page, 'Edit Diet').click();
    await button(dialog(page), 'Delete').click();
    await expect(fieldNames(page)).toHaveText(['Run']);
  };
  await trash();
  await page.goto('/search?q=grain');
  await expect(page.getByText('Nothing found')).toBeVisible();
  await page.goto('/trash');
  await page.getByRole('button', { name: /^Restore/ }).click();
  await expect(page.getByRole('button', { name: /^Restore/ })).toBeHidden();
  await page.goto(`/pets/${pet.id}`);
  await expect(valueOf(page, 'Diet')).toHaveText('No grain');

  await trash();
  await page.goto('/trash');
  await button(page, 'Delete for good').click();
  await expect(dialog(page)).toContainText('takes 1 value with it');
  await button(dialog(page), 'Delete for good').click();
  await expect(page.getByRole('button', { name: /^Restore/ })).toBeHidden();
  await expectSync(page, 'synced');
  const { origins } = await page.context().storageState({ indexedDB: true });
  expect(JSON.stringify(origins)).not.toContain('No grain');
});

test('any text is a name for a field, unless a built-in field has it', async ({ page }) => {
  const names = ['__proto__', 'constructor', '<b>', '=1+1', '🐾'];
  await page.goto('/fields/pets');
  await fill(page, { 'Field name': 'name' });
  await button(page, 'Add field').click();
  await expect(page.getByText('There is already a built-in field called Name.')).toBeVisible();
  await expect(field(page, 'Field name')).toBeFocused();
  for (const name of names) await addField(page, name, 'Text');

  await page.goto('/pets/new');
  await fill(page, { Name: 'Ash' });
  for (const name of names) await field(page, name).fill(`of ${name}`);
  await submit(page);
  for (const name of names) await expect(valueOf(page, name)).toHaveText(`of ${name}`);
});
