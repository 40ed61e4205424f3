import { createSubscriber } from 'svelte/reactivity';
import { localDay, type Day } from '$lib/model/calendar';

const subscribe = createSubscriber((update) => {
  const timer = setInterval(update, 60_000);
  document.addEventListener('visibilitychange', update);
  return () => {
    clearInterval(timer);
    document.removeEventListener('visibilitychange', update);
  };
});

/** Today's date. What is derived from it moves on at midnight, since an app stays open for days. */
export function today(): Day {
  subscribe();
  return localDay(new Date());
}
