import { expectAccessible } from '../accessible';
import { expect, test } from '../fixtures';
import { button, edit, field, fill, followLink, link, made, openWith, submit } from '../steps';
import { addNew, back, onServer, reconnect, startOffline } from './steps';

const talk = (name: string, from: string, to: string, more = {}) =>
  made('session', { name, start: `2030-05-${from}`, end: `2030-05-${to}`, ...more });

test('two sessions in one room at one time are marked, until one moves', async ({ page }) => {
  const noor = made('attendee', { name: 'Noor' });
  const sessions = [
    talk('Maps', '01T09:00', '01T10:00', { room: 'Room 1', attendees: [noor.id] }),
    talk('Knots', '01T09:30', '01T11:00', { room: 'room 1' }),
    talk('Tents', '01T09:30', '01T11:00', { room: 'Room 2' })
  ];
  await openWith(page, [noor, ...sessions], '/sessions');
  const marks = page.getByText('also booked for');
  await expect(marks).toHaveText(['Room also booked for Knots', 'Room also booked for Maps']);
  await expectAccessible(page);

  await field(page, 'Filter sessions').fill('knots');
  await expect(marks).toHaveText(['Room also booked for Maps']);
  await page.goto(`/attendees/${noor.id}`);
  await expect(marks).toHaveText(['Room also booked for Knots']);

  await link(page, 'Maps').click();
  await expect(marks).toHaveText(['Room 1 is also booked for Knots at this time.']);
  await edit(page, { Room: 'Room 3' });
  await expect(marks).toHaveCount(0);
});

test('sessions are ticked by name, in order of time and with their times', async ({ page }) => {
  const sessions = [
    talk('Maps', '01T09:00', '01T10:00', { room: 'Room 1' }),
    talk('Bats', '01T22:00', '02T01:00')
  ];
  await openWith(page, sessions, '/attendees/new');
  await expect(page.locator('fieldset label')).toHaveText(['Maps', 'Bats']);
  await expect(field(page, 'Maps')).toHaveAccessibleDescription('1 May 2030, 09:00–10:00 · Room 1');
  await expect(field(page, 'Bats')).toHaveAccessibleDescription(
    '1 May 2030, 22:00 · 2 May 2030, 01:00'
  );
  await expectAccessible(page);

  const { x, y } = await page.getByText('09:00–10:00').boundingBox();
  await page.mouse.click(x + 5, y + 5);
  await expect(field(page, 'Maps')).toBeChecked();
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

  await followLink(page, 'Zed');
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

  await followLink(page, 'Coffee');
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
