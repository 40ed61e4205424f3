import type { Page } from '@playwright/test';
import { expectAccessibleAnywhere } from '../accessible';
import { announce } from '../faults/steps';
import { expect, test } from '../fixtures';
import { button, dialog, expectSync, field, link, made, shareSpace, signUp } from '../steps';
import { backdate, doseAt, LONDON, maddyOnInsulin, section, setTime } from './steps';

async function setOnline(page: Page, isOnline: boolean) {
  await page.context().setOffline(!isOnline);
  await announce(page, isOnline ? 'online' : 'offline');
  await expectSync(page, isOnline ? 'synced' : 'offline');
}

test('two who each give it offline are both told, in whichever space and zone they are', async ({
  newDevice
}) => {
  const [ada, bob] = [await newDevice(LONDON), await newDevice({ timezoneId: 'Europe/Berlin' })];
  for (const page of [ada, bob]) await setTime(page, '10T08:05');
  const { ops, pet } = maddyOnInsulin();
  const fleas = {
    pet: pet.id,
    type: 'medication',
    name: 'Fleas',
    date: '2025-05-10',
    due: '2025-06-10'
  };
  await shareSpace(ada, [[bob, 'carer']], {
    ops: [...ops, made('healthRecord', fleas)],
    address: '/today'
  });
  await field(bob, 'Space').selectOption('Personal');
  const [adas, bobs] = [doseAt(ada, '08:00'), doseAt(bob, '09:00')];
  await expect(bobs).toContainText(/Due now.*08:00 London time\s+Home/s);

  await setOnline(bob, false);
  await setTime(bob, '10T08:20');
  await expect(bob.getByText('Last heard from the others at 09:05.')).toBeVisible();
  for (const [page, dose] of [
    [ada, adas],
    [bob, bobs]
  ] as const) {
    await button(dose, 'Done').click();
    await button(section(page, 'Health records'), 'Done').click();
    await expect(section(page, 'Health records')).toContainText('Recorded today');
  }
  await setOnline(bob, true);
  await expect(adas).toContainText(/Given twice.*at 08:05 by Ada.*at 08:20 by Bob/s);
  await expect(bobs).toContainText(/Given twice.*at 09:05 by Ada.*at 09:20 by Bob/s);
  await expect(section(ada, 'Health records')).toContainText(/Given twice.*by Ada.*by Bob/s);
  await expectAccessibleAnywhere(bob);

  await button(bobs, 'Acknowledge').click();
  await button(section(bob, 'Health records'), 'Remove').click();
  await expect(ada.getByText('Given twice')).toHaveCount(0);
  await expect(adas).toContainText(/by Ada.*by Bob/s);
});

test('a sitter is invited until a day, changes nothing, and is shown what came too late', async ({
  newDevice,
  server
}) => {
  const [ada, sitter] = [await newDevice(LONDON), await newDevice(LONDON)];
  const { ops } = maddyOnInsulin({
    times: '00:00, 23:59',
    start: new Date().toLocaleDateString('sv', { timeZone: 'Europe/London' })
  });
  const { space } = await shareSpace(ada, [], { ops });
  await ada.goto(`/spaces/${space}`);
  await field(ada, 'Role').selectOption('Carer');
  await field(ada, 'End date').fill('2020-01-01');
  await button(ada, 'Create invitation').click();
  await expect(field(ada, 'End date')).toHaveAccessibleDescription(/today or later/);
  await field(ada, 'End date').fill('2099-03-01');
  await button(ada, 'Create invitation').click();

  const { username } = await signUp(sitter);
  await sitter.goto(await field(ada, 'Invitation link').inputValue());
  await expect(sitter.getByText('as a carer until 1 Mar 2099')).toBeVisible();
  await button(sitter, 'Join').click();
  await button(doseAt(sitter, '00:00').last(), 'Done').click();
  await link(sitter, 'Maddy').first().click();
  await expect(button(sitter, 'Add entry')).toBeVisible();
  await expect(
    sitter
      .getByRole('main')
      .getByText(/^\s*(Edit|Delete|Change|Pause|Add schedule|Add health record)\s*$/)
  ).toHaveCount(0);

  await button(ada, `End date of ${username}: until 1 Mar 2099`).click();
  await field(dialog(ada), 'End date').fill('2099-03-05');
  await button(dialog(ada), 'Save').click();
  await expect(ada.getByText('until 5 Mar 2099')).toBeVisible();
  await expectAccessibleAnywhere(ada);

  await sitter.goto('/sync');
  await sitter.getByRole('link', { name: 'Today' }).click();
  await expect(button(doseAt(sitter, '23:59').last(), 'Done')).toBeVisible();
  await expectSync(sitter, 'synced');
  await setOnline(sitter, false);
  await button(doseAt(sitter, '23:59').last(), 'Done').click();
  backdate(server, "update members set until = 1 where space = ? and role = 'carer'", space);
  await expect(ada.getByText(username)).toHaveCount(0);

  await sitter.context().setOffline(false);
  await sitter.goto('/sync');
  await expect(section(sitter, 'Not accepted in Home')).toContainText('Insulin for Maddy');
  await ada.goto('/today');
  await expect(doseAt(ada, '00:00').last()).toContainText(`by ${username}`);
});
