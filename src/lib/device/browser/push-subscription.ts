import { deviceZone } from '$lib/model/zones';
import { permission, stopReminders, workerRegistration } from './notifications';
import type { Spaces } from './spaces';

/** Why this browser cannot have reminders, if it cannot. */
export type Obstacle = 'needs-https' | 'not-installed' | 'unsupported' | 'denied';

/** @param mustInstall is true in a browser tab on an iPhone or iPad. */
export function obstacleTo(mustInstall: boolean): Obstacle | undefined {
  if (!isSecureContext) return 'needs-https';
  if (mustInstall) return 'not-installed';
  const hasAll = 'serviceWorker' in navigator && 'PushManager' in window && permission();
  if (!hasAll) return 'unsupported';
  return permission() === 'denied' ? 'denied' : undefined;
}

const bytesOf = (base64url: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(base64url.replaceAll('-', '+').replaceAll('_', '/')), (one) =>
    one.charCodeAt(0)
  );

/** Makes sure that the server has this browser's present subscription. It needs the permission. */
export async function subscribe({ connection: { client, store } }: Spaces): Promise<void> {
  const registration = await workerRegistration();
  if (!registration)
    throw new Error('Satchel is not installed for offline use in this browser yet.');
  const { pushManager } = await navigator.serviceWorker.ready;
  const key = bytesOf(await client.call((api) => api.reminders.key.query()));
  // A server that was restored from an early backup has made new keys.
  const present = await pushManager.getSubscription();
  const presentKey = new Uint8Array(present?.options.applicationServerKey ?? key.buffer);
  if (presentKey.join() !== key.join()) await present?.unsubscribe();

  const made = await pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: key });
  const { endpoint = '', keys: { p256dh = '', auth = '' } = {} } = made.toJSON();
  const device = { zone: deviceZone(), site: location.origin, database: store.name };
  await client.call((api) =>
    api.reminders.subscribe.mutate({ endpoint, keys: { p256dh, auth }, ...device })
  );
}

/** If the server cannot be told, it finds out from the push service. */
export async function unsubscribe({ connection: { client } }: Spaces): Promise<void> {
  await stopReminders();
  await client.call((api) => api.reminders.unsubscribe.mutate()).catch(() => undefined);
}
