// The headless shell, which runs the other tests, has no notifications.
import { findChromium } from './chromium.js';
import { installFromDebian } from './debian-packages.js';
import { fail, findProgram } from './run.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** @returns {Promise<string | undefined>} */
export async function findFullChromium() {
  const usual = await findChromium();
  return usual && !/headless.shell/.test(usual) ? usual : findProgram(NAMES);
}

/** @returns {Promise<void>} */
export async function installFullChromiumIfNeeded() {
  if (!(await findFullChromium())) installFromDebian(['chromium']);
  if (await findFullChromium()) return;
  fail('The tests of reminders need a whole Chromium. Run "sudo apt-get install chromium".');
}
