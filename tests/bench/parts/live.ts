import { gzipSync } from 'node:zlib';
import { RemoteAccount } from '../account';
import { library, songsIn } from '../library';
import { Profile } from '../profile';
import { median } from '../statistics';
import { untilSynced } from '../watching';

/** From pressing Save in one browser to the new name being on the page of another. */
async function delays(writer, reader) {
  const times = [];
  while (times.length < 21) {
    const name = `Take ${times.length}`;
    await writer.getByRole('link', { name: 'Edit', exact: true }).click();
    await writer.getByLabel('Name', { exact: true }).fill(name);
    await reader.evaluate((name) => {
      globalThis.shown = new Promise((resolve) => {
        const check = () =>
          document.querySelector('h1')?.textContent === name && resolve(Date.now());
        const options = { subtree: true, childList: true, characterData: true };
        new MutationObserver(check).observe(document.body, options);
      });
    }, name);
    const pressed = await writer.evaluate(() => {
      const now = Date.now();
      document.querySelector('form .primary').click();
      return now;
    });
    times.push((await reader.evaluate(() => globalThis.shown)) - pressed);
    await Promise.all([writer, reader].map(untilSynced));
  }
  return times;
}

export async function live({ server }) {
  const items = library(10_000);
  const account = await RemoteAccount.signUp(server.url, items);
  const opened = async (profile: Profile) => {
    const page = await profile.start(server.url, account);
    await page.goto(`/songs/${songsIn(items)[0].id}`);
    await untilSynced(page);
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    return page;
  };
  const times = await Profile.during((a) =>
    Profile.during(async (b) => delays(await opened(a), await opened(b)))
  );
  return { ms: median(times) };
}

/** Every script that a first visit to the home page loads, gzipped, in kB. */
export const home = ({ server }) =>
  Profile.during(async (profile) => {
    const page = await profile.start(server.url);
    await page.goto('/');
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    const loaded = await page.evaluate(() =>
      performance.getEntriesByType('resource').map((r) => r.name)
    );
    let bytes = 0;
    for (const address of new Set(loaded.filter((name) => name.endsWith('.js')))) {
      bytes += gzipSync(await (await fetch(address)).arrayBuffer()).length;
    }
    return { kb: bytes / 1_000 };
  });
