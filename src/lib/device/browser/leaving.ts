import type Dexie from 'dexie';

/**
 * WebKit keeps a page that was left, for Back, with its transactions unfinished. Even a read then
 * blocks every write of the pages that follow. So they are aborted, as if the page had been closed,
 * and a page that lost one starts afresh if it is shown again.
 */
export function abortOnLeaving(database: Dexie, signal: AbortSignal): void {
  const unfinished = new Set<IDBTransaction>();

  database.use({
    stack: 'dbcore',
    name: 'abortOnLeaving',
    create: (core) => ({
      ...core,
      transaction(...args) {
        const transaction = core.transaction(...args) as IDBTransaction;
        unfinished.add(transaction);
        for (const end of ['complete', 'abort']) {
          transaction.addEventListener(end, () => unfinished.delete(transaction));
        }
        return transaction;
      }
    })
  });

  function leave({ persisted }: PageTransitionEvent): void {
    if (!persisted || !unfinished.size) return;
    addEventListener('pageshow', () => location.reload(), { once: true });
    for (const transaction of unfinished) {
      try {
        transaction.abort();
      } catch {
        // It is committing, which needs nothing more from the page.
      }
    }
  }
  addEventListener('pagehide', leave, { signal });
}
