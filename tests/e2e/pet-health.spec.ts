import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures';
import { button, create, dialog, field, fill, link, made, openWith, rows, title } from './steps';

const section = (page, name: string) =>
  page.locator('section', { has: page.getByRole('heading', { name, exact: true }) });

async function openClinic(page) {
  await page.clock.setFixedTime('2025-06-15T12:00:00Z');
  const owner = made('owner', { name: 'Sophie', phone: '555 0100', notes: 'Key under the mat' });
  const pet = made('pet', {
    name: 'Maddy',
    owner: owner.id,
    birthDate: '2021-06-16',
    notes: 'No chicken'
  });
  const dose = (name, date, due) =>
    made('healthRecord', { pet: pet.id, type: 'medication', name, date, due });
  await openWith(page, [
    owner,
    pet,
    dose('Rabies', '2023-06-20', '2024-06-20'),
    dose('rabies', '2024-06-20', '2025-06-20'),
    dose('Fleas', '2025-05-10', '2025-06-10'),
    dose('Teeth', '2025-01-01', '2026-01-01'),
    made('weighIn', { pet: pet.id, weight: 18, unit: 'kg', date: '2025-03-01' })
  ]);
}

test('home shows what is overdue and due soon, and Done records the next dose', async ({
  page
}) => {
  await openClinic(page);
  await expect(section(page, 'Overdue').getByRole('listitem')).toHaveText([
    /Fleas.*5 days overdue/s
  ]);
  await expect(section(page, 'Due soon').getByRole('listitem')).toHaveText([
    /rabies.*Due in 5 days/s
  ]);

  await button(section(page, 'Overdue'), 'Done').dblclick();
  await expect(section(page, 'Overdue')).toHaveCount(0);
  await expect(section(page, 'Due soon').getByRole('listitem')).toHaveText([
    /rabies/,
    /Fleas.*15 Jul 2025/s
  ]);

  const downloading = page.waitForEvent('download');
  await button(page, 'Calendar (.ics)').click();
  const calendar = readFileSync(await (await downloading).path(), 'utf8');
  expect(calendar.match(/(?<=DTSTART;VALUE=DATE:)\d+/g)).toEqual([
    '20250620',
    '20250715',
    '20260101'
  ]);

  await button(page, 'Undo').click();
  await expect(section(page, 'Overdue')).toContainText('Fleas');
});

test('an ended treatment and an archived pet are no longer due', async ({ page }) => {
  await openClinic(page);
  await link(page, 'Maddy').first().click();
  await expect(page.getByText('3 years old')).toBeVisible();
  const coming = section(page, 'Coming up').getByRole('listitem');
  await button(coming.first(), 'End treatment').click();
  await expect(coming).toHaveText([/rabies/, /Teeth/]);

  await button(page, 'Archive').click();
  await button(dialog(page), 'Rehomed').click();
  await expect(coming).toHaveCount(0);
  await expect(rows(section(page, 'Health'))).toHaveCount(4);
  await page.getByRole('link', { name: 'Home', exact: true }).click();
  await expect(section(page, 'Recent')).toContainText('Rehomed');
  await expect(section(page, 'Due soon')).toHaveCount(0);
});

test('the care sheet prints what a sitter needs, without the app around it', async ({ page }) => {
  await openClinic(page);
  await link(page, 'Maddy').first().click();
  await link(page, 'Care sheet').click();
  await expect(button(page, 'Print')).toBeVisible();
  await page.emulateMedia({ media: 'print' });
  for (const text of ['No chicken', '555 0100', '18 kg', '20 Jun 2023']) {
    await expect(page.getByRole('main')).toContainText(text);
  }
  await expect(section(page, 'Treatments').locator('tbody tr')).toHaveText([
    /Fleas/,
    /rabies/,
    /Teeth/
  ]);
  await expect(page.getByText('Key under the mat')).toHaveCount(0);
  await expect(page.getByRole('navigation')).toHaveCount(0);
  await expect(button(page, 'Print')).toBeHidden();
});

for (const [timezoneId, today] of [
  ['Pacific/Kiritimati', '2025-06-16'],
  ['Pacific/Pago_Pago', '2025-06-14']
]) {
  test(`health records and weigh-ins keep their dates in ${timezoneId}`, async ({ newDevice }) => {
    const page = await newDevice({ timezoneId });
    await page.clock.setFixedTime('2025-06-15T10:30:00Z');
    await create(page, 'pets', { Name: 'Nona', 'Birth date': '2024-01-01' });
    await expect(page.locator('dd')).toHaveText(['1 Jan 2024']);

    await button(page, 'Add health record').click();
    await expect(field(page, 'Date')).toHaveValue(today);
    await field(page, 'Type').selectOption('Vet visit');
    await fill(page, { Name: 'Check-up', Date: '2025-03-01', 'Next due': '2025-02-01' });
    await button(page, 'Create').click();
    await expect(field(page, 'Next due')).toHaveAccessibleDescription(
      'Next due must not be before the date.'
    );
    await fill(page, { 'Next due': '2026-03-01' });
    await page.reload();
    await button(page, 'Create').click();
    await expect(section(page, 'Health')).toContainText('Vet visit · 1 Mar 2025');
    await expect(section(page, 'Coming up')).toContainText('1 Mar 2026');

    for (const [Weight, unit, Date] of [
      ['4,5', 'kg', '2025-01-01'],
      ['11', 'lb', '2025-06-01']
    ]) {
      await button(page, 'Add weigh-in').click();
      await fill(page, { Weight, Date });
      await field(page, 'Unit').selectOption(unit);
      await button(page, 'Create').click();
      await expect(dialog(page)).toHaveCount(0);
    }
    await expect(rows(section(page, 'Weight'))).toHaveText(['11 lb', '4.5 kg']);
    await expect(
      page.getByRole('img', { name: 'Weight chart: from 9.92 lb to 11 lb' })
    ).toBeVisible();

    await button(page, 'Check-up').click();
    await button(dialog(page), 'Remove').click();
    await expect(section(page, 'Coming up')).toHaveCount(0);
    await expect(title(page)).toHaveText('Nona');
  });
}

test('a visit that is booked is coming up, and has no Done', async ({ page }) => {
  await openClinic(page);
  await link(page, 'Maddy').first().click();
  await button(page, 'Add health record').click();
  await field(dialog(page), 'Type').selectOption('Vet visit');
  await fill(dialog(page), { Name: 'Dental', Date: '2025-06-18' });
  await button(dialog(page), 'Create').click();
  const visit = section(page, 'Coming up').getByRole('listitem').nth(1);
  await expect(visit).toHaveText(/Dental\s+Booked, in 3 days/);
  await expect(visit.getByRole('button')).toHaveCount(0);
});
