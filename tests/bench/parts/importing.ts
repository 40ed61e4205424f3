import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fill, button, newPerson } from '../../e2e/steps';
import { asCsv, library } from '../library';
import { Profile } from '../profile';
import { medians } from '../statistics';
import { heap, longestStall, untilSynced } from '../watching';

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
        const figures = await importInto(page, libraryFile(profile, size));
        return size > 10_000 ? { ...figures, ...(await timedSignUp(page)) } : figures;
      })
    );
  const [small, large] = [await atSize(10_000), await atSize(100_000)];
  // In a run of its own, since collecting garbage this often takes time.
  const signUpMb = await Profile.during(async (profile) => {
    const page = await profile.start(server.url);
    await importInto(page, libraryFile(profile, 100_000));
    return highestHeap(page);
  });
  return { small, large: { ...large, signUpMb } };
}

function libraryFile({ folder }: Profile, size: number) {
  const file = join(folder, 'library.csv');
  writeFileSync(file, asCsv(library(size)));
  return file;
}

/** Returns what presses the button, and waits until everything is synced. */
async function fillSignUp(page) {
  const { username, email, password } = newPerson();
  await page.goto('/signup');
  await fill(page, { Username: username, Email: email, Password: password });
  return async () => {
    await button(page, 'Sign up').click();
    await untilSynced(page);
  };
}

async function timedSignUp(page) {
  const signUp = await fillSignUp(page);
  let signUpMs = 0;
  const signUpStall = await longestStall(page, async () => {
    const start = performance.now();
    await signUp();
    signUpMs = performance.now() - start;
  });
  return { signUpMs, signUpStall };
}

async function highestHeap(page) {
  let [most, isDone] = [0, false];
  const signingUp = (await fillSignUp(page))().finally(() => (isDone = true));
  while (!isDone) {
    most = Math.max(most, await heap(page));
    await page.waitForTimeout(300);
  }
  await signingUp;
  return most;
}
