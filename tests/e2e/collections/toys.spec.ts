import { expectAccessible } from '../accessible';
import { expect, test } from '../fixtures';
import { button, field, fill, link, rows, submit } from '../steps';
import { addNew, onServer, reconnect, startOffline, under } from './steps';

test('toys are sorted by the stage of their kid, who grows', async ({ page }) => {
  await startOffline(page, 'Toys');
  await addNew(page, 'toy');
  await button(page, 'Create').click();
  await expect(page.locator('.problem')).toHaveText([
    'Name is required.',
    'Kid is required.',
    'Stage is required.'
  ]);
  await fill(page, { Name: 'Rattle', 'New kid name': 'Milo' });
  await field(page, 'Stage').selectOption('Baby');
  await field(page, 'Music').check();
  await field(page, 'Sensory').check();
  await button(page, 'Create').click();
  await expect(field(page, 'New kid stage')).toBeFocused();
  await field(page, 'New kid stage').selectOption('Baby');
  await submit(page);

  await link(page, 'Milo').click();
  await link(page, 'Add toy').click();
  await expect(field(page, 'Milo')).toBeChecked();
  await field(page, 'Name').fill('Tricycle');
  await field(page, 'Stage').selectOption('Toddler');
  await submit(page);
  await link(page, 'Milo').click();
  await expect(rows(under(page, 'Fit now'))).toHaveText(['Rattle']);
  await expect(rows(under(page, 'Lie ahead'))).toHaveText(['Tricycle']);
  await button(page, 'Move up to toddler').click();
  await expect(rows(under(page, 'Fit now'))).toHaveText(['Tricycle']);
  await expect(under(page, 'Outgrown')).toContainText('Rattle Baby · Music, Sensory');
  await expectAccessible(page);

  await reconnect(page);
  expect(await onServer(page, 'kid')).toEqual([{ name: 'Milo', stage: 'toddler' }]);
});
