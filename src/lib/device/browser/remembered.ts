/**
 * A small value in localStorage, which every tab can read without waiting. Where the browser
 * refuses to store it, it lasts as long as the page.
 */
export class Remembered<T> {
  #unstored: { value: T | undefined } | undefined;

  /** @param area is `sessionStorage` for a value that is this tab's own. */
  constructor(
    readonly key: string,
    private readonly area: 'localStorage' | 'sessionStorage' = 'localStorage'
  ) {}

  get(): T | undefined {
    if (this.#unstored) return this.#unstored.value;
    try {
      return (
        (JSON.parse(globalThis[this.area].getItem(this.key) ?? 'null') as T | null) ?? undefined
      );
    } catch {
      return undefined;
    }
  }

  set(value: T | undefined): void {
    try {
      if (value === undefined) globalThis[this.area].removeItem(this.key);
      else globalThis[this.area].setItem(this.key, JSON.stringify(value));
      this.#unstored = undefined;
    } catch {
      this.#unstored = { value };
    }
  }

  /** Calls back when another tab changes it. */
  watch(listener: () => void, signal?: AbortSignal): void {
    addEventListener('storage', ({ key }) => (key ?? this.key) === this.key && listener(), {
      signal
    });
  }
}

export function forgetAll(prefix: string): void {
  for (const area of [localStorage, sessionStorage]) {
    for (const key of Object.keys(area)) if (key.startsWith(prefix)) area.removeItem(key);
  }
}
