interface InstallPrompt extends Event {
  prompt(): Promise<unknown>;
}

/** Whether and how the app can be put on this device's home screen. */
export class Installation {
  #offer = $state.raw<InstallPrompt>();

  /** Create it early: the browser makes its offer once. */
  constructor() {
    addEventListener('beforeinstallprompt', (event) => {
      event.preventDefault();
      this.#offer = event as InstallPrompt;
    });
    addEventListener('appinstalled', () => (this.#offer = undefined));
  }

  get way(): 'button' | 'ios' | 'needs-https' | undefined {
    if (matchMedia('(display-mode: standalone)').matches) return undefined;
    if (!isSecureContext) return 'needs-https';
    if (this.#offer) return 'button';
    // An iPad calls itself a Mac, but no Mac has a touch screen.
    const { userAgent, maxTouchPoints } = navigator;
    const isIos =
      /iPhone|iPad/.test(userAgent) || (/Macintosh/.test(userAgent) && maxTouchPoints > 1);
    return isIos ? 'ios' : undefined;
  }

  async install(): Promise<void> {
    await this.#offer?.prompt();
    this.#offer = undefined;
  }
}
