/** A hidden tab draws no frames. */
const PATIENCE_MS = 2_000;

/** Lets the work that nobody is looking at wait until there is something to look at. */
export class FirstPage {
  #resolve = (): void => {};

  readonly drawn = new Promise<void>((resolve) => {
    this.#resolve = resolve;
    setTimeout(resolve, PATIENCE_MS);
  });

  onMounted(): void {
    if (document.hidden) this.#resolve();
    else requestAnimationFrame(() => setTimeout(this.#resolve));
  }
}
