import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { inRoot } from '../../../scripts/run.js';
import { importMix, play } from '../../e2e/music/steps';
import { button, field } from '../../e2e/steps';
import { taggedTone } from '../../support/audio';
import { noise, png } from '../../support/files';
import { RemoteAccount } from '../account';
import { library, songsIn } from '../library';
import { Profile } from '../profile';
import { median } from '../statistics';
import { openedIn, openingTimes } from '../opening';
import { untilAtRest } from '../watching';

/** Notes the times from a tap, and from the end of a song, to the element's `playing`. */
function watchForSound() {
  let last;
  globalThis.waits = [];
  for (const type of ['pointerup', 'ended'])
    addEventListener(type, ({ timeStamp }) => (last = timeStamp), true);
  addEventListener(
    'playing',
    ({ timeStamp }) => {
      if (last) globalThis.waits.push(timeStamp - last);
      last = undefined;
    },
    true
  );
}

/** Songs of 8 MB, each played on a page that has just been loaded. */
const playing = (url: string, runs: number) =>
  Profile.during(async (profile) => {
    const page = await openedIn(profile, await RemoteAccount.signUp(url), '/');
    await importMix(page, { 'a.wav': taggedTone('A', 500), 'b.wav': taggedTone('B', 500) });
    await page.addInitScript(watchForSound);
    const results = [];
    for (let run = 0; run < runs * 2 - 1; run++) {
      await page.reload();
      await untilAtRest(page);
      await play(page);
      await page.waitForFunction(() => globalThis.waits.length === 1);
      await page.evaluate(() => (document.querySelector('audio').currentTime = 497));
      await page.waitForFunction(() => globalThis.waits.length === 2);
      results.push(await page.evaluate(() => globalThis.waits));
    }
    return {
      tapMs: median(results.map(([tap]) => tap)),
      gapMs: median(results.map(([, gap]) => gap))
    };
  });

/** Files of 0.5 MB, each with a cover of 200 kB that no other has. */
function musicFolder(folder: string, count: number) {
  mkdirSync(folder);
  for (let n = 0; n < count; n++) {
    const APIC = Buffer.concat([png(500, 500), noise(200_000, `${n}`)]);
    writeFileSync(
      join(folder, `${n}.wav`),
      taggedTone(`Song ${n}`, 20, { TALB: `Album ${n}`, APIC })
    );
  }
  return folder;
}

/** The page and the command read with the same code, and the command's memory is its own. */
async function peakMb(folder: string) {
  const command = spawn(
    process.execPath,
    [inRoot('build/cli/satchel.js'), 'import', folder, '--dry-run', '--with-audio'],
    { stdio: 'ignore' }
  );
  let peak = 0;
  const sampling = setInterval(() => {
    const status =
      command.exitCode === null ? readFileSync(`/proc/${command.pid}/status`, 'utf8') : '';
    peak = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? peak);
  }, 10);
  const [code] = await once(command, 'exit');
  clearInterval(sampling);
  assert.equal(code, 0);
  return peak / 1_000;
}

const tags = (url: string) =>
  Profile.during(async (profile) => {
    const [few, many] = [250, 1_000].map((count) =>
      musicFolder(join(profile.folder, `music-${count}`), count)
    );
    const page = await openedIn(profile, await RemoteAccount.signUp(url), '/import');
    const start = performance.now();
    await page.locator('[webkitdirectory]').setInputFiles(many);
    await page.locator('progress[value]').waitFor();
    await field(page, 'Only the details').waitFor();
    const tagsMs = performance.now() - start;
    await button(page, 'Cancel').click();
    return { tagsMs, fewMb: await peakMb(few), manyMb: await peakMb(many) };
  });

/** The first rows of 1,000 songs, with 30 plays on each day of a year and with none. */
async function listening(url: string, runs: number) {
  const items = library(1_000);
  const songs = songsIn(items);
  const logs = Array.from({ length: 110 }, (_, log) => ({
    ...{ id: randomUUID(), kind: 'playLog' },
    fields: {
      plays: Array.from(
        { length: 100 },
        (_, n) =>
          `${Date.now() - (log * 100 + n) * 2_880_000} ${songs[(log * 37 + n * 7) % songs.length].id}`
      )
    }
  }));
  const accounts = [
    await RemoteAccount.signUp(url, items),
    await RemoteAccount.signUp(url, [...items, ...logs], 500)
  ];
  const [quietOpenMs, playedOpenMs] = await openingTimes(accounts, runs);
  return { quietOpenMs, playedOpenMs };
}

export async function music({ server, runs }) {
  return {
    ...(await playing(server.url, runs)),
    ...(await tags(server.url)),
    ...(await listening(server.url, runs))
  };
}
