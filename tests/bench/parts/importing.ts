import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fill, button, newPerson } from '../../e2e/steps';
import { asCsv, library } from '../library';
import { Profile } from '../profile';
import { medians } from '../statistics';
import { longestStall, untilSynced } from '../watching';

/** From choosing the file to the last row being stored, without an account. */
export async function importInto(page, file: string) {
  await page.goto('/import');
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
  let ms = 0;
  const stall = await longestStall(page, async () => {
    const start = performance.now();
    await page.getByLabel('File', { exact: true }).setInputFiles(file);
    await button(page, 'Import').click();
    await page.getByRole('button', { name: /^Undo/ }).waitFor();
    ms = performance.now() - start;
  });
  return { ms, stall };
}

export async function importing({ server, runs }) {
  const atSize = (size: number) =>
    medians(runs, () =>
      Profile.during(async (profile) => {
        const page = await profile.start(server.url);
        const file = join(profile.folder, 'library.csv');
        writeFileSync(file, asCsv(library(size)));
        const figures = await importInto(page, file);
        return size > 10_000 ? { ...figures, signUpStall: await signUp(page) } : figures;
      })
    );
  return { small: await atSize(10_000), large: await atSize(100_000) };
}

async function signUp(page) {
  const { username, email, password } = newPerson();
  await page.goto('/signup');
  await fill(page, { Username: username, Email: email, Password: password });
  return longestStall(page, async () => {
    await button(page, 'Sign up').click();
    await untilSynced(page);
  });
}
