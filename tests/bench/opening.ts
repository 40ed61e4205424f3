import type { Page } from '@playwright/test';
import type { RemoteAccount } from './account';
import { Profile } from './profile';
import { median } from './statistics';
import { untilAtRest, watchForRows } from './watching';

/** The installed app, logged in and at rest. */
export async function openedIn(profile: Profile, account: RemoteAccount, address: string) {
  const page = await profile.start(account.url, account);
  await page.addInitScript(watchForRows);
  await page.goto(address);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
  await untilAtRest(page);
  return page;
}

/** The times to the first rows of `/songs` for two accounts, measured in turns. */
export function openingTimes(
  accounts: RemoteAccount[],
  runs: number,
  check?: (second: Page) => Promise<void>
) {
  const measure = async (profiles: Profile[]) => {
    const pages = [
      await openedIn(profiles[0], accounts[0], '/songs'),
      await openedIn(profiles[1], accounts[1], '/songs')
    ];
    const times = [[], []];
    for (let round = 0; round < runs * 5; round++) {
      for (const [at, page] of pages.entries()) {
        await page.reload();
        times[at].push(await page.evaluate(() => globalThis.rowsShown));
        await untilAtRest(page);
      }
    }
    await check?.(pages[1]);
    return times.map(median);
  };
  return Profile.during((a) => Profile.during((b) => measure([a, b])));
}
