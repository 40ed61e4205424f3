// What most paths through the app have in common.
import type { Device } from './device';

/** The names in the page's lists of records. */
export const ROWS = '[aria-posinset] .name';

const ADA = { Username: 'ada', Email: 'ada@example.com', Password: 'correct horse' };

export const expectSync = (device: Device, state: string): Promise<void> =>
  device.until(
    () => document.querySelector<HTMLElement>('[data-sync-state]')?.dataset.syncState,
    state
  );

export async function signUp(device: Device): Promise<void> {
  await device.open('/signup');
  await device.fill(ADA);
  await device.press('Sign up');
  await expectSync(device, 'synced');
}

/** Into the account that `signUp` made. */
export async function logIn(device: Device): Promise<void> {
  await device.open('/login');
  await device.fill({ 'Username or email': ADA.Username, Password: ADA.Password });
  await device.press('Log in');
  await expectSync(device, 'synced');
}

/**
 * Waits until the app is cached, and the page is served from that cache. A worker gets control only
 * then. Its `state` is no guide, since a page in WebKit may go on seeing "activating".
 */
export const installed = (device: Device): Promise<void> =>
  device.until(() => !!navigator.serviceWorker.controller, true);
