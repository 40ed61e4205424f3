import type { BrowserContext } from '@playwright/test';
import { findFullChromium } from '../../../scripts/full-chromium.js';
import { RemoteAccount } from '../account';
import { withEmptyApp } from '../empty-app';
import { library } from '../library';
import { openedIn } from '../opening';
import { Profile } from '../profile';
import { mediansOf } from '../statistics';
import { watchForRows } from '../watching';

const SLOWDOWN = 4;
const ROUNDS_PER_RUN = 3;
/** The browser keeps a script's compiled code only once it has run a few times. */
const WARM_UP_ROUNDS = 3;
const PATHS = ['/pets', '/', '/songs'];

/** In a new tab of a slow phone with no signal: the time to the first rows, or to a form. */
async function load(context: BrowserContext, path: string, untilLoaded = false) {
  const page = await context.newPage();
  await page.setViewportSize({ width: 390, height: 844 });
  await page.addInitScript(watchForRows);
  const tools = await context.newCDPSession(page);
  await tools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  await page.goto(path, { waitUntil: 'commit' });
  const hasForm = () => document.querySelector('main form') && performance.now();
  const ms = untilLoaded
    ? await (await page.waitForFunction(hasForm)).jsonValue()
    : await page.evaluate(() => globalThis.rowsShown);
  await page.close();
  return ms;
}

async function installed(profile: Profile, url: string, songs?: number) {
  const pet = { id: 'the-only-pet', kind: 'pet', fields: { name: 'Maddy' } };
  const page = songs
    ? await openedIn(profile, await RemoteAccount.signUp(url, [...library(songs), pet]), '/songs')
    : await profile.start(url);
  if (!songs) await page.goto('/');
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.goto('about:blank');
  await page.context().setOffline(true);
  return page.context();
}

/** Opening the built app beside 20 songs and beside 100,000, and an empty app, in turns. */
export function phone({ server, runs }) {
  async function measure(emptyUrl: string, profiles: Profile[]) {
    const empty = await installed(profiles[0], emptyUrl);
    const sizes = {
      few: await installed(profiles[1], server.url, 20),
      many: await installed(profiles[2], server.url, 100_000)
    };
    const rounds = [];
    while (rounds.length < WARM_UP_ROUNDS + runs * ROUNDS_PER_RUN) {
      const round = { empty: await load(empty, '/') };
      for (const path of [...PATHS, '/pets/new']) {
        for (const [size, context] of Object.entries(sizes)) {
          round[`${size} ${path}`] = await load(context, path, !PATHS.includes(path));
        }
      }
      rounds.push(round);
    }
    return mediansOf(rounds.slice(WARM_UP_ROUNDS));
  }
  // The headless shell keeps no compiled code between two loads, as a phone's browser does.
  const inBrowser = (work) => Profile.during(work, findFullChromium);
  return withEmptyApp((url) =>
    inBrowser((a) => inBrowser((b) => inBrowser((c) => measure(url, [a, b, c]))))
  );
}
