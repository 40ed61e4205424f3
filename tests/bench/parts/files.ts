import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { jpeg } from '../../e2e/files/steps';
import { button, field, link } from '../../e2e/steps';
import { hashOf, noise, pictureFields, png } from '../../support/files';
import { TestServer } from '../../support/server';
import { RemoteAccount } from '../account';
import { library, songsIn } from '../library';
import { openedIn, openingTimes } from '../opening';
import { Profile } from '../profile';
import { mediansOf } from '../statistics';
import { longestStall, untilAtRest, untilSynced } from '../watching';

const ADD = 'Add photos or files';

async function withPet(url: string, profile: Profile) {
  const pet = { id: randomUUID(), kind: 'pet', fields: { name: 'Maddy' } };
  return openedIn(profile, await RemoteAccount.signUp(url, [pet]), `/pets/${pet.id}`);
}

/** From choosing a 12-megapixel photo to its thumbnail being decoded, on a page just loaded. */
const photo = (url: string, runs: number) =>
  Profile.during(async (profile) => {
    const page = await withPet(url, profile);
    const results = [];
    for (let run = 0; run < runs * 2 - 1; run++) {
      const file = join(profile.folder, `${run}.jpg`);
      writeFileSync(file, await jpeg(page, 4_000, 3_000, run * 40));
      await page.reload();
      await untilAtRest(page);
      await page.evaluate((name) => {
        globalThis.shown = new Promise((resolve) => {
          let start;
          addEventListener('change', ({ timeStamp }) => (start = timeStamp), true);
          const onLoad = ({ target }) => target.alt === name && resolve(performance.now() - start);
          document.addEventListener('load', onLoad, true);
        });
      }, `${run}.jpg`);
      const stall = await longestStall(page, () => field(page, ADD).setInputFiles(file), 3_000);
      results.push({ photoMs: await page.evaluate(() => globalThis.shown), photoStall: stall });
    }
    return mediansOf(results);
  });

/** The first rows of 10,000 songs, of which the first 2,000 have a picture, and of the same without. */
async function thumbnails(url: string, runs: number) {
  const items = library(10_000);
  const songs = songsIn(items).toSorted((a, b) => a.fields.name.localeCompare(b.fields.name));
  // As large as a real one, with noise after the end of the picture.
  const small = (n: number) =>
    Buffer.concat([png(427, 320, [n % 256, n >> 3, 99]), noise(20_000, `${n}`)]);
  const attachments = songs.slice(0, 2_000).map(({ id }, n) => ({
    ...{ id: randomUUID(), kind: 'attachment' },
    fields: pictureFields(id, noise(9, `${n}`), small(n), { placeholder: '#a53f19' })
  }));
  const accounts = [
    await RemoteAccount.signUp(url, items),
    await RemoteAccount.signUp(url, [...items, ...attachments], 1_000)
  ];
  for (const n of attachments.keys()) {
    const [{ details, headers }, body] = [accounts[1], small(n)];
    const address = `${url}/api/files/${details.space}/${hashOf(body)}?size=${body.length}&start=0`;
    assert(
      (
        await (
          await fetch(address, {
            method: 'PUT',
            headers: { ...headers, 'content-type': 'application/octet-stream' },
            body
          })
        ).json()
      ).result.data.isStored
    );
  }
  const [plainOpenMs, pictureOpenMs] = await openingTimes(accounts, runs, async (page) =>
    assert((await page.locator('main img').count()) > 5)
  );
  return { plainOpenMs, pictureOpenMs };
}

const residentMb = (pid: number) =>
  Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1_000;

/** On a server of its own, whose memory nothing else has grown. */
async function largeUpload() {
  const server = await TestServer.start({ args: ['--proxies', '1'] });
  const measure = async (profile: Profile) => {
    const page = await withPet(server.url, profile);
    const file = join(profile.folder, 'film.bin');
    writeFileSync(file, noise(100_000_000));
    const before = residentMb(server.pid);
    let most = before;
    const sampling = setInterval(() => (most = Math.max(most, residentMb(server.pid))), 20);
    const begun = page.waitForRequest(/start=0$/);
    await field(page, ADD).setInputFiles(file);
    await link(page, 'Edit').click();
    await field(page, 'Name').fill('Madeleine');
    await begun;
    const start = performance.now();
    const isEdit = (response) => response.request().postData()?.includes('Madeleine');
    const pushed = page.waitForResponse(
      (response) => response.url().includes('sync.push') && isEdit(response)
    );
    await button(page, 'Update Pet').click();
    await pushed;
    const editMs = performance.now() - start;
    await untilSynced(page);
    clearInterval(sampling);
    return { editMs, uploadMs: performance.now() - start, serverMb: most - before };
  };
  return Profile.during(measure).finally(() => server.dispose());
}

export async function files({ server, runs }) {
  return {
    ...(await photo(server.url, runs)),
    ...(await thumbnails(server.url, runs)),
    ...(await largeUpload())
  };
}
