import { expectAccessibleAnywhere } from '../accessible';
import { expect, test } from '../fixtures';
import { button, create, dialog, field, fill, link, openWith, rows } from '../steps';
import { doseAt, LONDON, maddyOnInsulin, section, setTime } from './steps';

test('three fields make a schedule without an account, and one tap records a dose', async ({
  newDevice
}) => {
  const page = await newDevice(LONDON);
  await setTime(page, '10T12:00');
  await create(page, 'pets', { Name: 'Maddy' });
  await button(page, 'Add schedule').click();
  await expect(dialog(page).locator('input, select, textarea')).toHaveCount(3);
  await fill(dialog(page), { Name: 'Insulin', Dose: '2 IU', Times: '8, 25' });
  await button(dialog(page), 'Save').click();
  await expect(field(page, 'Times')).toBeFocused();
  await expect(field(page, 'Times')).toHaveAccessibleDescription(/like 08:00, 20:00/);
  await page.reload();
  await fill(dialog(page), { Times: '8am, 8pm' });
  await button(dialog(page), 'Save').click();
  await expect(page.getByRole('article')).toContainText('2 IU · Every day at 08:00, 20:00');

  await page.goto('/today');
  const [morning, evening] = [doseAt(page, '08:00'), doseAt(page, '20:00')];
  await expect(morning).toContainText(/Insulin\s+for\s+Maddy\s+Late/);
  await button(morning, 'Done').dblclick();
  await expect(morning).toContainText('Given at 12:00 by you');
  await button(page, 'Undo').click();
  await button(morning, 'Done').click();
  await button(evening, 'Skip').click();
  await expect(evening).toContainText('Skipped');

  await button(morning, 'Correct').click();
  await fill(dialog(page), { Time: '2025-06-10T13:00', Amount: '3 IU', Note: '<b>Ate well</b>' });
  await button(dialog(page), 'Save').click();
  await expect(field(page, 'Time')).toHaveAccessibleDescription('Time must not be in the future.');
  await expectAccessibleAnywhere(page);
  await fill(dialog(page), { Time: '2025-06-10T08:10' });
  await button(dialog(page), 'Save').click();
  await expect(morning).toContainText('Given at 08:10 by you · 3 IU · <b>Ate well</b>');

  await button(morning, 'Record another').click();
  await expect(dialog(page)).toContainText('already given at 08:10');
  await button(dialog(page), 'Record anyway').click();
  await expect(dialog(page)).toBeHidden();
  await page.goto('/');
  await expect(morning).toContainText('Given twice');
  await expectAccessibleAnywhere(page);
  await button(morning, 'Remove').last().click();
  await expect(morning).not.toContainText('Given twice');
});

test('a pet’s page counts doses and supply, takes a missed one afterwards, and charts readings', async ({
  newDevice
}) => {
  const page = await newDevice(LONDON);
  await setTime(page, '12T09:00');
  const { ops, pet } = maddyOnInsulin({
    measure: 'Glucose',
    supply: 16,
    counted: '2025-06-10T00:00:00Z'
  });
  await openWith(page, ops, `/pets/${pet.id}`);
  const card = page.getByRole('article');
  await expect(card).toContainText(/0 given\s+4 missed\s+16 doses left/);

  await button(page, 'Insulin, missed').first().click();
  await expect(field(page, 'Time')).toHaveValue('2025-06-11T20:00');
  await fill(dialog(page), { Glucose: '14.5' });
  await button(dialog(page), 'Save').click();
  await button(doseAt(page, '08:00'), 'Done').click();
  await button(page, 'Add reading').click();
  await fill(dialog(page), { Glucose: '9' });
  await button(dialog(page), 'Save').click();
  await expect(page.getByRole('img', { name: 'Glucose chart: from 14.5 to 9' })).toBeVisible();

  await button(card, 'Add entry').click();
  await expect(dialog(page)).toContainText('This is an extra dose.');
  await button(dialog(page), 'Record anyway').click();
  await expect(card).toContainText(
    /3 given\s+3 missed\s+Running low. 13 doses left, runs out Thu,? 19 Jun/
  );
  await expectAccessibleAnywhere(page);

  await button(card, 'Change').click();
  await expect(field(page, 'Supply')).toHaveValue('13');
  await setTime(page, '12T10:00');
  await fill(dialog(page), { Times: '07:00, 13:00, 19:00', Supply: '60' });
  await button(dialog(page), 'Save').click();
  await expect(card).toContainText(/3 given\s+3 missed\s+60 doses left/);
  await expect(section(page, 'Today').locator('time')).toHaveText([
    '08:00',
    '09:00',
    '13:00',
    '19:00'
  ]);

  await button(card, 'Pause').click();
  await expect(card).toContainText('Paused');
  await setTime(page, '20T12:00');
  await page.reload();
  await button(card, 'Resume').click();
  await expect(card).toContainText(/Next at 13:00.*3 missed/s);
  await expect(rows(section(page, 'Care history'))).toHaveCount(5);
});

test('the other ways to repeat, a step down, and the care sheet', async ({ newDevice }) => {
  const page = await newDevice(LONDON);
  await setTime(page, '10T12:00');
  await create(page, 'pets', { Name: 'Nona' });
  async function add(repeat: string, values, more = async () => {}) {
    await button(page, 'Add schedule').click();
    await button(page, 'More options').click();
    await field(page, 'Repeat').selectOption(repeat);
    await fill(dialog(page), values);
    await more();
    await button(dialog(page), 'Save').click();
    await expect(dialog(page)).toHaveCount(0);
  }
  await add(
    'Every day',
    { Name: 'Steroid', Dose: '1 tablet', Times: '9', 'Number of doses': '10' },
    async () => {
      await button(page, 'Step down').click();
      await field(page, 'After days').pressSequentially('5');
      await button(dialog(page), 'Save').click();
      await expect(dialog(page).getByRole('alert')).toContainText('a number of days and a dose');
      await field(page, 'Then give').pressSequentially('half: crushed');
      await field(page, 'At').pressSequentially('8:30, 20');
      await expectAccessibleAnywhere(page);
    }
  );
  await add('On chosen weekdays', { Name: 'Brush', Times: '18' }, () =>
    field(page, 'Friday').check()
  );
  await add('Every few days, weeks or months', { Name: 'Worming', Times: '19', Every: '3' }, () =>
    field(page, 'Unit').selectOption('months')
  );
  await add('Some time after the last one', { Name: 'Claws', Wait: '21' });
  await add('As needed', { Name: 'Painkiller', 'Least gap': '8' }, () =>
    field(page, 'Unit').selectOption('hours')
  );

  const offer = section(page, 'Today').getByRole('listitem').last();
  await button(offer, 'Done').click();
  await expect(offer).toContainText('Not again before 20:00');
  await button(offer, 'Done').click();
  await button(dialog(page), 'Record anyway').click();
  await expect(doseAt(page, '12:00')).toContainText('Given twice');

  await link(page, 'Care sheet').click();
  await expect(section(page, 'Schedules').locator('tbody tr')).toHaveText([
    /Steroid.*From 15 Jun 2025: half: crushed at 08:30, 20:00.*10 doses/s,
    /Brush.*Every Friday at 18:00/s,
    /Worming.*Every 3 months at 19:00/s,
    /Claws.*21 days after the last one/s,
    /Painkiller.*As needed, at least 8 hours apart/s
  ]);
});
