import type { Workbox } from 'workbox-window';
import { dev } from '$app/environment';
import { updated } from '$app/state';
import EmptyWorker from './empty.worker?worker';

const CHECK_MS = 3_600_000;
const ASK_AGAIN_MS = 1000;

/** Installs the offline copy of the app, and notices a newer version without forcing it. */
export class Updates {
  /** A newer version is on the device: waiting, or already taken up by another tab. */
  #hasArrived = $state(false);
  #workbox: Workbox | undefined;
  #registration: ServiceWorkerRegistration | undefined;

  get isReady(): boolean {
    return this.#hasArrived || (!this.#workbox && updated.current);
  }

  async start(firstPage: Promise<void>): Promise<void> {
    if (dev) return;
    const registering = firstPage.then(() => this.#register());
    const look = (): Promise<unknown> => this.#workbox?.update() ?? updated.check();
    const check = (): void => {
      // It fails while offline, and the next check is soon enough.
      if (!document.hidden) registering.then(look, look).catch(() => undefined);
    };
    document.addEventListener('visibilitychange', check);
    addEventListener('online', check);
    setInterval(check, CHECK_MS);
    await registering;
  }

  async #register(): Promise<void> {
    if (!('serviceWorker' in navigator)) return;

    const { Workbox } = await import('workbox-window');
    const workbox = new Workbox('/service-worker.js');
    let isControlled = !!navigator.serviceWorker.controller;
    workbox.addEventListener('controlling', () => {
      this.#hasArrived ||= isControlled;
      isControlled = true;
    });
    const registration = await workbox.register();
    if (!registration) return;
    [this.#workbox, this.#registration] = [workbox, registration];

    // Workbox's "waiting" event covers one update only, and a failed download uses that up.
    const look = (): void => {
      this.#hasArrived ||= !!(registration.waiting && registration.active);
      registration.installing?.addEventListener('statechange', look);
    };
    registration.addEventListener('updatefound', look);
    look();
  }

  /** Reloads into the new version. Drafts and the outbox are on disk already. */
  apply(): void {
    if (!this.#workbox || !this.#registration?.waiting) return location.reload();
    // Chromium asks the old service worker to stop only once, and a request at that moment wakes
    // it for half a minute or more. It asks again whenever a page or a worker starts.
    const asking = setInterval(() => new EmptyWorker(), ASK_AGAIN_MS);
    this.#workbox.addEventListener('controlling', () => {
      clearInterval(asking);
      location.reload();
    });
    this.#workbox.messageSkipWaiting();
  }
}
