/* eslint-disable baseline/use-baseline -- a browser without wake locks counts as one that refuses */

/**
 * Keeps the screen on, for hands that are full of dough. Returns what lets it sleep again.
 * @param onchange hears whether that works. Plain http has no wake lock, and a browser may refuse
 * one, or take it back, to save battery.
 */
export function keepAwake(onchange: (isKeptOn: boolean) => void): () => void {
  const leaving = new AbortController();
  const { signal } = leaving;
  let isHeldOrAsked = false;

  function lose(): void {
    isHeldOrAsked = false;
    // Hiding the page releases it too, which is no news: it is asked for again on return.
    if (!document.hidden) onchange(false);
  }

  async function request(): Promise<void> {
    if (document.hidden || isHeldOrAsked) return;
    isHeldOrAsked = true;
    const lock = await navigator.wakeLock?.request('screen').catch(() => undefined);
    if (signal.aborted) return lock?.release();
    if (!lock) return lose();
    onchange(true);
    lock.addEventListener('release', lose, { signal });
    signal.addEventListener('abort', () => void lock.release());
  }

  void request();
  // A browser may grant one only just after a tap, which a reloaded page has not had.
  for (const type of ['visibilitychange', 'click']) {
    document.addEventListener(type, () => void request(), { signal });
  }
  return () => leaving.abort();
}
