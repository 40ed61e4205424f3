import { expectAccessible } from '../accessible';
import { expect, test } from '../fixtures';
import { button, field, fill, link, rows, submit } from '../steps';
import { addNew, back, goTo, onServer, reconnect, startOffline, under } from './steps';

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

test('gear adds up by category, whether that is picked or new', async ({ page }) => {
  await startOffline(page, 'Gear', { sample: true });
  await addNew(page, 'component');
  await fill(page, { Name: 'Saddle', 'New category': 'Seating', Weight: '219' });
  await submit(page);
  await back(page);
  await addNew(page, 'component');
  await fill(page, { Name: 'Stem', Weight: '105', Price: '19,95', 'Date fitted': '2030-01-31' });
  await field(page, 'Cockpit').check();
  await submit(page);
  await back(page);

  await expect(under(page, 'Cockpit')).toContainText('400 g · 74.95');
  await expect(rows(under(page, 'Seating'))).toHaveText(['Saddle']);
  await expect(page.getByRole('definition')).toHaveText([
    '3.705 kg',
    /681\.35\s*1 without a price/
  ]);
  await expectAccessible(page);
  await reconnect(page);
  expect(await onServer(page, 'component')).toHaveLength(7);
});

test('attendees are ticked from either side, and see their clashes', async ({ page }) => {
  await startOffline(page, 'Conference', { sample: true });
  const day = (await page.locator('time').first().getAttribute('datetime')).slice(0, 10);
  await addNew(page, 'session');
  await fill(page, {
    Name: 'Coffee',
    Start: `${day}T10:00`,
    End: `${day}T09:00`,
    'New attendee name': 'Zed'
  });
  await button(page, 'Create').click();
  await expect(page.locator('.problem')).toHaveText('End must be after the start.');
  await field(page, 'End').fill(`${day}T10:45`);
  await submit(page);

  await link(page, 'Zed').click();
  await link(page, 'Edit').click();
  for (const name of ['Opening talk', 'Maps without a signal']) await field(page, name).check();
  await submit(page);
  await expect(page.locator('ol a')).toHaveText([
    'Opening talk',
    'Coffee',
    'Maps without a signal'
  ]);
  await expect(page.getByText('Clashes with')).toHaveText([
    'Clashes with Maps without a signal',
    'Clashes with Coffee'
  ]);
  await expectAccessible(page);

  await link(page, 'Coffee').click();
  await link(page, 'Edit').click();
  await field(page, 'Zed').uncheck();
  await submit(page);
  await back(page);
  await expect(page.locator('ol li').nth(1)).toContainText(/10:00.*10:45\s+Coffee\s+0 attendees/s);
  await reconnect(page);
  expect(await onServer(page, 'session')).toContainEqual({
    name: 'Coffee',
    start: `${day}T10:00`,
    end: `${day}T10:45`
  });
});

test('pizza night suggests toppings, and then others', async ({ page }) => {
  await startOffline(page, 'Pizza night');
  await expect(page.getByText('No toppings yet')).toBeVisible();
  for (const name of ['Basil', 'Olives']) {
    await field(page, 'Add topping').fill(name);
    await page.keyboard.press('Enter');
    await expect(link(page, name)).toBeVisible();
  }
  const suggestion = page.locator('.patch h2');
  await expect(suggestion).toHaveText('Basil');
  await button(page, 'Another').click();
  await expect(suggestion).toHaveText('Olives');
  await expectAccessible(page);

  await goTo(page, 'Toppings');
  await addNew(page, 'topping');
  await field(page, 'Name').fill(' BASIL');
  await submit(page);
  await reconnect(page);
  expect(await onServer(page, 'topping')).toHaveLength(2);
});
