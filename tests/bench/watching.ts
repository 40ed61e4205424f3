// Measurements inside the app's own pages.
import type { Page } from '@playwright/test';

export const inMenu = (page: Page, name: string) =>
  page.getByRole('navigation').getByRole('link', { name, exact: true }).first();

export const firstRow = (page: Page) => page.locator('main [aria-posinset] a.name').first();

export const untilSynced = (page: Page) => page.locator('[data-sync-state=synced]').waitFor();

/** Until the page has made its lists ready, which it does whenever it is idle. */
export async function untilAtRest(page: Page) {
  await untilSynced(page);
  const tools = await page.context().newCDPSession(page);
  await tools.send('Performance.enable');
  const busySeconds = async () =>
    (await tools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')
      .value;
  for (let before = -1, now; (now = await busySeconds()) - before > 0.01; before = now) {
    await page.waitForTimeout(300);
  }
  await tools.detach();
}

/**
 * The longest time for which the page did not respond during `work`, or while it then made its
 * lists ready. Zero if under 50 ms.
 */
export async function longestStall(page: Page, work: () => Promise<unknown>, afterMs = 5_000) {
  await page.evaluate(() => {
    globalThis.stall = 0;
    new PerformanceObserver((list) => {
      globalThis.stall = Math.max(globalThis.stall, ...list.getEntries().map((t) => t.duration));
    }).observe({ type: 'longtask' });
  });
  await work();
  await page.waitForTimeout(afterMs);
  return page.evaluate(() => globalThis.stall);
}

/** From the input event of `act` to the end of the next frame, or of the first on another page. */
export async function untilPainted(page: Page, act: () => Promise<unknown>, leaves = false) {
  await page.evaluate((leaves) => {
    const before = leaves ? document.querySelector('h1').textContent : undefined;
    const isThere = () => before !== (document.querySelector('h1')?.textContent ?? before);
    const listening = new AbortController();
    globalThis.painted = new Promise((resolve) => {
      const watch = ({ timeStamp }) => {
        listening.abort();
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now() - timeStamp);
        const frame = () => (isThere() ? port2.postMessage(null) : requestAnimationFrame(frame));
        requestAnimationFrame(frame);
      };
      for (const type of ['keydown', 'pointerup', 'input']) {
        addEventListener(type, watch, { capture: true, signal: listening.signal });
      }
    });
  }, leaves);
  await act();
  const ms = await page.evaluate(() => globalThis.painted);
  // The pace of a quick typist.
  await page.waitForTimeout(100);
  return ms;
}

/** Notes when the first frame that has rows ends, counted from the start of the page's load. */
export function watchForRows() {
  globalThis.rowsShown = new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(performance.now());
    const frame = () =>
      document.querySelector('[aria-posinset]')
        ? port2.postMessage(null)
        : requestAnimationFrame(frame);
    requestAnimationFrame(frame);
  });
}

/** In MB, after a garbage collection. */
export async function heap(page: Page) {
  const tools = await page.context().newCDPSession(page);
  await tools.send('HeapProfiler.collectGarbage');
  return (await tools.send('Runtime.getHeapUsage')).usedSize / 1e6;
}
