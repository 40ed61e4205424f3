// A statement costs about the same for one row as for fifty, so simultaneous work shares them.
import type { Queries } from './tables';

/** Resolves once all the work that can go on without waiting has done so. */
const allAreWaiting = (): Promise<void> =>
  Promise.resolve().then(() => new Promise((resolve) => process.nextTick(resolve)));

/**
 * Runs a statement once for all the calls that are made on one connection at the same time. Each
 * call's rows agree in one column, usually the space, and it is given the results that do too.
 */
export function batched<
  Key extends string,
  Row extends Record<Key, string | number>,
  Result extends Record<Key, string | number>
>(
  key: Key,
  statement: (db: Queries, rows: Row[]) => Promise<Result[]>
): (db: Queries, rows: readonly Row[]) => Promise<Result[]> {
  const open = new WeakMap<Queries, { calls: (readonly Row[])[]; done: Promise<Result[]> }>();
  return async (db, rows) => {
    const [first] = rows;
    if (!first) return [];
    let batch = open.get(db);
    if (!batch) {
      const calls: (readonly Row[])[] = [];
      const done = allAreWaiting().then(() => (open.delete(db), statement(db, calls.flat())));
      open.set(db, (batch = { calls, done }));
    }
    batch.calls.push(rows);
    const wanted: unknown = first[key];
    return (await batch.done).filter((result) => result[key] === wanted);
  };
}

/** The same for a statement about spaces that has no results. */
export const batchedWrite = <Row extends { space: string | number }>(
  statement: (db: Queries, rows: Row[]) => Promise<void>
): ((db: Queries, rows: readonly Row[]) => Promise<unknown>) =>
  batched('space', (db, rows: Row[]) => statement(db, rows).then((): Row[] => []));

/** Unlike `Promise.all`, it does not fail while some are still using the connection. */
export async function allOnceSettled<T>(running: readonly Promise<T>[]): Promise<T[]> {
  await Promise.allSettled(running);
  return Promise.all(running);
}
