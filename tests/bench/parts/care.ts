import { addDays, localDay } from '../../../src/lib/model/calendar';
import { RemoteAccount } from '../account';
import { Profile } from '../profile';
import { mediansOf } from '../statistics';
import { inMenu, untilAtRest, untilPainted } from '../watching';

/** Times this short vary a lot, so each run has several rounds. */
const ROUNDS_PER_RUN = 5;

/** A pet that has had insulin twice a day, up to yesterday. */
function treated(days: number) {
  const start = addDays(localDay(new Date()), -days);
  const rule = { repeat: 'daily', times: '08:00, 20:00', start, zone: 'UTC' };
  const doses = Array.from({ length: 2 * days }, (_, n) => {
    const due = `${addDays(start, n >> 1)}T${n % 2 ? '20' : '08'}:00`;
    const fields = { schedule: 'the-insulin', what: 'Insulin for Maddy', due, time: `${due}:00Z` };
    return { id: `the-dose-${n}`, kind: 'careEntry', fields };
  });
  return [
    { id: 'the-maddy', kind: 'pet', fields: { name: 'Maddy' } },
    { id: 'the-insulin', kind: 'schedule', fields: { pet: 'the-maddy', name: 'Insulin', ...rule } },
    ...doses
  ];
}

export async function care({ server, runs }) {
  const after = (days: number) =>
    Profile.during(async (profile) => {
      const account = await RemoteAccount.signUp(server.url, treated(days));
      const page = await profile.start(server.url, account);
      const pressed = (name: string) => page.getByRole('button', { name, exact: true }).first();
      await page.goto('/today');
      await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
      const rounds = [];
      while (rounds.length < runs * ROUNDS_PER_RUN) {
        await page.reload();
        const shown = await page.waitForFunction(
          () => document.querySelector('main time') && performance.now()
        );
        const load = await shown.jsonValue();
        await untilAtRest(page);
        await untilPainted(page, () => inMenu(page, 'Search').click(), true);
        const open = await untilPainted(page, () => inMenu(page, 'Today').click(), true);
        await pressed('Done').waitFor();
        const pet = await untilPainted(page, () => page.locator('main li a').first().click(), true);
        await inMenu(page, 'Today').click();
        await page.waitForURL('**/today');
        rounds.push({ load, open, pet });
      }
      return mediansOf(rounds);
    });
  return { days: await after(5), years: await after(5 * 365) };
}
