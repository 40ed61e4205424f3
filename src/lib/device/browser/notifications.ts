/* eslint-disable baseline/use-baseline -- nothing here is used where there is no `Notification` */

/** Absent in a browser that has no notifications. */
export const permission = (): NotificationPermission | undefined =>
  globalThis.Notification?.permission;

/** Safari asks only in direct answer to a tap, so nothing may be waited for before this. */
export const askPermission = async (): Promise<boolean> =>
  (await Notification.requestPermission()) === 'granted';

/** Absent on plain http, before the app has been installed for offline use, and in old browsers. */
export const workerRegistration = async (): Promise<ServiceWorkerRegistration | undefined> =>
  navigator.serviceWorker?.getRegistration();

/** Takes reminders off the screen, by their tags. */
export async function closeReminders(isChosen: (tag: string) => boolean): Promise<void> {
  if (permission() !== 'granted') return;
  for (const one of (await (await workerRegistration())?.getNotifications()) ?? []) {
    if (isChosen(one.tag)) one.close();
  }
}

/** Needs no server, so it holds for a logout that is made offline too. */
export async function stopReminders(): Promise<void> {
  await closeReminders(() => true);
  await (await (await workerRegistration())?.pushManager?.getSubscription())?.unsubscribe();
}
