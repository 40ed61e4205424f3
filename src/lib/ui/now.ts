import { createSubscriber } from 'svelte/reactivity';

const subscribe = createSubscriber((update) => {
  let timer: ReturnType<typeof setTimeout>;
  const wait = (): void => {
    timer = setTimeout(tick, 60_000 - (Date.now() % 60_000));
  };
  const tick = (): void => {
    update();
    wait();
  };
  wait();
  document.addEventListener('visibilitychange', update);
  return () => {
    clearTimeout(timer);
    document.removeEventListener('visibilitychange', update);
  };
});

/** The time. What is derived from it moves on with each minute, since an app stays open for days. */
export function now(): number {
  subscribe();
  return Date.now();
}
