/** What to tell someone when IndexedDB has failed. */
export function storageProblem(error: unknown): string {
  // Dexie wraps the browser's error in one of its own.
  const { name, inner } = (error ?? {}) as { name?: string; inner?: { name?: string } };
  const cause = inner?.name ?? name;
  return cause === 'QuotaExceededError'
    ? 'This device’s storage is full. Free some space, then try again.'
    : `The browser’s storage is not working (${cause ?? 'no reason given'}). Try again, or restart the browser.`;
}
