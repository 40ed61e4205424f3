import { back, cutOff, goTo, reconnect } from '../collections/steps';
import { expect, test } from '../fixtures';
import { button, expectSync, field, fill, link, logIn, made } from '../steps';
import { openWith, rows, shareSpace, submit } from '../steps';
import { addField, fieldNames, madeField, valueOf } from './steps';

test('two devices build the same fields offline, and end with one set and every value', async ({
  newDevice
}) => {
  const [first, second] = [await newDevice(), await newDevice()];
  await logIn(second, await openWith(first, []));
  await expectSync(second, 'synced');

  const animals = [
    [first, 'Kennel', 'Text', { Name: 'Ash', Kennel: 'B2', Status: 'In care' }],
    [second, 'kennel', 'Text', { Name: 'Bo', kennel: '14', Status: 'in care' }]
  ] as const;
  for (const [page, kennel, type, values] of animals) {
    await cutOff(page);
    await goTo(page, 'Pets');
    await link(page, 'Fields').click();
    await addField(page, kennel, type);
    await addField(page, 'Status', 'Choice');
    await addField(page, 'Intake', 'Date');
    await back(page);
    await link(page, 'New pet').click();
    await fill(page, { ...values, Intake: '2025-03-04' });
    await submit(page);
  }
  await reconnect(first);
  await reconnect(second);

  for (const page of [first, second]) {
    await goTo(page, 'Pets');
    await expect(rows(page)).toHaveText(['Ash', 'Bo']);
    await link(page, 'Fields').click();
    await expect(fieldNames(page)).toHaveText(['Kennel', 'Status', 'Intake']);
    await expect(page.locator('button.choice')).toHaveText(['In care']);
    for (const [name, kennel] of Object.entries({ Ash: 'B2', Bo: '14' })) {
      await goTo(page, 'Pets');
      await link(page, name).click();
      await expect(valueOf(page, 'Kennel')).toHaveText(kennel);
      await expect(valueOf(page, 'Status')).toHaveText('In care');
      await expect(valueOf(page, 'Intake')).toHaveText('4 Mar 2025');
    }
    await expectSync(page, 'synced');
  }
});

test('hidden fields and switches follow the account to its other devices', async ({
  newDevice
}) => {
  const [first, second] = [await newDevice(), await newDevice()];
  const person = await openWith(first, [made('pet', { name: 'Ash', breed: 'Collie' })]);
  await logIn(second, person);
  await link(second, 'Ash').click();
  await expect(valueOf(second, 'Breed')).toHaveText('Collie');

  await first.goto('/fields/pets');
  await first.getByRole('switch', { name: 'Breed' }).uncheck();
  await expect(valueOf(second, 'Breed')).toBeHidden();
  await first.goto('/collections');
  await first.getByRole('switch', { name: 'Music' }).uncheck();
  await expect(second.getByRole('link', { name: 'Songs' })).toHaveCount(0);

  await link(second, 'Edit').click();
  await expect(field(second, 'Colour')).toBeVisible();
  await expect(field(second, 'Breed')).toBeHidden();
  await fill(second, { Colour: 'Grey' });
  await submit(second);
  await first.goto('/fields/pets');
  await first.getByRole('switch', { name: 'Breed' }).check();
  await expect(valueOf(second, 'Breed')).toHaveText('Collie');
});

test('a viewer sees the fields, and cannot change them', async ({ page, newDevice }) => {
  const viewer = await newDevice();
  const ops = [madeField('Kennel', 'text')];
  await shareSpace(page, [[viewer, 'viewer']], { ops, address: '/fields/pets' });
  await expect(fieldNames(viewer)).toHaveText(['Kennel']);
  await expect(button(page, 'Edit Kennel')).toBeVisible();
  await expect(button(viewer, 'Edit Kennel')).toHaveCount(0);
  await expect(button(viewer, 'Add field')).toHaveCount(0);
  await viewer.goto('/lists/new');
  await expect(viewer.getByText(/viewer/)).toBeVisible();
  await expect(button(viewer, 'Create list')).toHaveCount(0);
});
