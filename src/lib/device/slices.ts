/** Short enough that a tap or a keystroke does not feel the wait. */
const SLICE_MS = 12;

/** Unlike a timer, a message is not delayed in a background tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** Goes through long work a slice at a time, and lets the page respond in between. */
export async function eachInSlices<T>(items: Iterable<T>, work: (item: T) => void): Promise<void> {
  let start = performance.now();
  for (const item of items) {
    if (performance.now() - start > SLICE_MS) {
      await nextTask();
      start = performance.now();
    }
    work(item);
  }
}

/** Takes steps that nobody is waiting for, each after all else that the page has to do. */
export async function whileIdle(steps: Iterator<void>): Promise<void> {
  const step = (): boolean => !steps.next().done;
  const later = (): Promise<boolean> =>
    // eslint-disable-next-line baseline/use-baseline -- falls back to a message
    globalThis.scheduler?.postTask(step, { priority: 'background' }) ?? nextTask().then(step);
  while (await later());
}
