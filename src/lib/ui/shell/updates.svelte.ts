import type { Workbox } from 'workbox-window';
import { dev } from '$app/environment';
import { updated } from '$app/state';

const CHECK_MS = 3_600_000;

/** Installs the offline copy of the app, and notices a newer version without forcing it. */
export class Updates {
  #isWaiting = $state(false);
  /** Another tab has updated, which removed the files that this one would load its next page from. */
  isSuperseded = $state(false);
  #workbox: Workbox | undefined;

  get isReady(): boolean {
    return this.#isWaiting || this.isSuperseded || (!this.#workbox && updated.current);
  }

  async start(): Promise<void> {
    if (dev) return;
    const check = (): void => {
      // It fails while offline, and the next check is soon enough.
      if (!document.hidden) (this.#workbox?.update() ?? updated.check()).catch(() => undefined);
    };
    document.addEventListener('visibilitychange', check);
    addEventListener('online', check);
    setInterval(check, CHECK_MS);
    if (!('serviceWorker' in navigator)) return;

    const { Workbox } = await import('workbox-window');
    const workbox = new Workbox('/service-worker.js');
    let isControlled = !!navigator.serviceWorker.controller;
    workbox.addEventListener('waiting', () => (this.#isWaiting = true));
    workbox.addEventListener('controlling', () => {
      this.isSuperseded = isControlled;
      isControlled = true;
    });
    if (await workbox.register()) this.#workbox = workbox;
  }

  /** Reloads into the new version. Drafts and the outbox are on disk already. */
  apply(): void {
    if (!this.#workbox || this.isSuperseded) return location.reload();
    this.#workbox.addEventListener('controlling', () => location.reload());
    this.#workbox.messageSkipWaiting();
  }
}
