import assert from 'node:assert/strict';
import { POSTGRES } from '../support/postgres';

const SETTLED = Promise.resolve();

/** On PostgreSQL a history waits for each request to end, so the server's tasks must not be held. */
const isAwaited = () => POSTGRES && new Error().stack.includes('/lib/server/');

/** Enough for what the devices store, and many times quicker than Node's `structuredClone`. */
function copyOf<T>(value: T): T {
  // Nothing changes the bytes of a file once they are stored.
  if (typeof value !== 'object' || !value || value instanceof ArrayBuffer) return value;
  if (Array.isArray(value)) return value.map(copyOf) as T;
  assert.equal(Object.getPrototypeOf(value), Object.prototype);
  const copy = { ...value };
  for (const name in copy) copy[name] = copyOf(copy[name]);
  return copy;
}

/**
 * Takes over `setImmediate`, through which IndexedDB and the server's commits do all of their
 * waiting. A history then decides how far they get, and plays out the same way every time.
 */
export class Tasks {
  readonly #queue: (() => void)[] = [];
  readonly #real = { setImmediate, queueMicrotask, structuredClone };
  readonly #realNow = performance.now;
  readonly #realTick = process.nextTick;
  #ticks = 0;

  /** @param settled waits for a database in another process, whose work is not among the tasks. */
  constructor(private readonly settled: () => Promise<void>) {
    Object.assign(globalThis, {
      setImmediate: (task: () => void) =>
        isAwaited() ? this.#real.setImmediate.call(globalThis, task) : this.#queue.push(task),
      // These two only save time. Dexie queues microtasks by the thousand, and Node tracks each.
      queueMicrotask: (task: () => void) => void SETTLED.then(task),
      structuredClone: copyOf
    });
    // Long work is cut into slices by the clock, which would differ from run to run.
    performance.now = () => 0;
    // The server's statements wait for a tick, after which there is more that can settle.
    process.nextTick = (...args) => (this.#ticks++, this.#realTick(...args));
  }

  /** Runs that many tasks, or until nothing is left to do. */
  async run(most = Infinity) {
    for (let count = 0; ; count++) {
      // A tick that is queued by a promise comes after every other promise that can settle.
      for (let before; before !== this.#ticks;) {
        before = this.#ticks;
        await this.settled();
        await new Promise((resolve) => this.#realTick(resolve));
      }
      if (count === most || !this.#queue.length) return;
      this.#queue.shift()?.();
    }
  }

  async finish<T>(work: Promise<T>) {
    const [result] = await Promise.all([work, this.run()]);
    return result;
  }

  release() {
    Object.assign(globalThis, this.#real);
    performance.now = this.#realNow;
    process.nextTick = this.#realTick;
  }
}
