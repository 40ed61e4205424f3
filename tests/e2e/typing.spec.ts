// What people type into forms, and what the forms say back.
import { expectAccessible } from './accessible';
import { onServer } from './collections/steps';
import { expect, test } from './fixtures';
import { button, dialog, field, fill, link, made, openWith, rows, submit } from './steps';

test('a weight that could be two numbers, or is in another unit, is asked again', async ({
  page
}) => {
  const rex = made('pet', { name: 'Rex' });
  await openWith(page, [rex], `/pets/${rex.id}?weighIn=new`);
  const problem = dialog(page).locator('.problem');
  await field(dialog(page), 'Weight').fill('4,500');
  await button(dialog(page), 'Create').click();
  await expect(problem).toHaveText('Weight could be 4.5 or 4500: type the one you mean.');
  await field(dialog(page), 'Weight').fill('4,5 lb');
  await expect(problem).toHaveText('Weight must be in kg, not “lb”.');
  await field(dialog(page), 'Unit').selectOption('lb');
  await expect(problem).toHaveCount(0);
  await button(dialog(page), 'Create').click();
  await expect.poll(() => onServer(page, 'weighIn')).toMatchObject([{ weight: 4.5, unit: 'lb' }]);
});

test('a chip is found with spaces, and a form points out a chip or an owner that is there', async ({
  page
}) => {
  const sophie = made('owner', { name: 'Sophie', phone: '555 0100' });
  const chips = { Rex: '985112003456789', Tom: '985456112789003' };
  const pets = Object.entries(chips).map(([name, chip]) =>
    made('pet', { name, microchips: [chip] })
  );
  await openWith(page, [sophie, ...pets], '/pets');
  await field(page, 'Filter pets').fill('985 112 003 456 789');
  await expect(rows(page)).toHaveText(['Rex']);

  const hints = page.locator('form').getByRole('status');
  await link(page, 'New pet').click();
  await fill(page, {
    Name: 'Rex',
    'New owner name': 'sophie',
    'Microchip numbers': '985 112 003 456 789'
  });
  await expect(hints).toHaveText([
    /Another owner already has this name:\s+Sophie\s+555 0100/,
    /Another pet already has one of these microchip numbers:\s+Rex/
  ]);
  await expectAccessible(page);
  await submit(page);

  await page.goto('/owners/new');
  await field(page, 'Name').fill('Sophie');
  await expect(hints.getByRole('link')).toHaveCount(2);
  await page.goto(`/owners/${sophie.id}/edit`);
  await field(page, 'Phone').fill('555 0101');
  await expect(hints).toHaveCount(0);
});
