import { existsSync } from 'node:fs';
import { attempt, fail, findProgram } from './run.js';

/** The headless shell comes first: it opens a page in less than half the time. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe'
];

// Chromium reads only the last such list, so this one repeats what matters of Playwright's.
const FEATURES_OFF = [
  ...['AimEnabled', 'DestroyProfileOnBrowserClose', 'HttpsFirstBalancedModeAutoEnable'],
  ...['HttpsUpgrades', 'LensOverlay', 'MediaRouter', 'NetworkTimeServiceQuerying'],
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'OptimizationHints', 'PaintHolding'],
  ...['PreconnectToSearch', 'ThirdPartyStoragePartitioning'],
  // Each of these starts a process for every profile, to draw what no test sees.
  ...['InitialWebUI', 'PreloadTopChromeWebUI', 'SpareRendererForSitePerProcess'],
  ...['WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'WebUIOmniboxPopup']
];

/** Without these, Chromium calls home at every start, which stalls on a closed network. */
export const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-gpu',
  `--disable-features=${FEATURES_OFF.join()}`
];

/** @returns {Promise<string | undefined>} the setting, else one on PATH, else Playwright's own */
export async function findChromium() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting) {
    return existsSync(setting) ? setting : fail(`CHROMIUM_PATH names no file: ${setting}`);
  }
  const onPath = findProgram(NAMES);
  if (onPath) return onPath;
  const { chromium } = await import('@playwright/test');
  return existsSync(chromium.executablePath()) ? chromium.executablePath() : undefined;
}

/** @returns {Promise<void>} */
export async function installChromiumIfNeeded() {
  if (await findChromium()) return;
  console.log('Installing Chromium for the browser tests.');
  const isRoot = process.getuid?.() === 0;
  const download = ['playwright', 'install', '--no-shell', 'chromium'];
  if (attempt('npx', download, { timeout: 300_000 })) {
    if (isRoot) attempt('npx', ['playwright', 'install-deps', 'chromium']);
  } else if (isRoot && attempt('apt-get', ['update'])) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    const install = ['install', '--yes', '--no-install-recommends', 'fonts-liberation'];
    NAMES.slice(0, 2).some((name) => attempt('apt-get', [...install, name], { env }));
  }
  if (await findChromium()) return;
  fail(
    'The browser tests need Chromium. Run "npx playwright install --with-deps chromium" or ' +
      '"sudo apt-get install chromium", or set CHROMIUM_PATH to a Chrome or Chromium program.'
  );
}
