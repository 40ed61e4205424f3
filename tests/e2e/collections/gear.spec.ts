import { expectAccessible } from '../accessible';
import { expect, test } from '../fixtures';
import { expectSync, field, fill, link, made, openWith, rows, submit } from '../steps';
import { addNew, back, onServer, reconnect, startOffline, under } from './steps';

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

for (const [locale, Price, Weight, shown] of [
  ['en-US', '$1,299', '1,250.5 g', '1250.5'],
  ['de-DE', '1.299 €', '1.250,5 g', '1250,5']
]) {
  test(`numbers follow a browser in ${locale}`, async ({ newDevice }) => {
    const page = await newDevice({ locale });
    await openWith(page, [made('gearCategory', { name: 'Wheels' })], '/components/new');
    await fill(page, { Name: 'Frame', Price, Weight });
    await submit(page);
    await expectSync(page, 'synced');
    expect(await onServer(page, 'component')).toEqual([
      { name: 'Frame', price: 1_299, weight: 1_250.5 }
    ]);
    await link(page, 'Edit').click();
    await expect(field(page, 'Weight')).toHaveValue(shown);
  });
}
