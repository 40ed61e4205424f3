/**
 * A small value in localStorage, which every tab can read without waiting. Where the browser
 * refuses to store it, it lasts as long as the page.
 */
export class Remembered<T> {
  #unstored: { value: T | undefined } | undefined;

  constructor(readonly key: string) {}

  get(): T | undefined {
    if (this.#unstored) return this.#unstored.value;
    try {
      return (JSON.parse(localStorage.getItem(this.key) ?? 'null') as T | null) ?? undefined;
    } catch {
      return undefined;
    }
  }

  set(value: T | undefined): void {
    try {
      if (value === undefined) localStorage.removeItem(this.key);
      else localStorage.setItem(this.key, JSON.stringify(value));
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
  for (const key of Object.keys(localStorage)) {
    if (key.startsWith(prefix)) localStorage.removeItem(key);
  }
}
