import { goto } from '$app/navigation';

/**
 * Follows a plain click on a link to another page. SvelteKit would first wait for a frame, which
 * suits pages that take a while to load and only delays these. Every other click is left to it.
 */
export function followAtOnce(event: MouseEvent): void {
  const { target, button, ctrlKey, metaKey, shiftKey, altKey, defaultPrevented } = event;
  if (button || ctrlKey || metaKey || shiftKey || altKey || defaultPrevented) return;
  const link = target instanceof Element && target.closest('a');
  if (!link || link.origin !== location.origin || link.pathname === location.pathname) return;
  if (link.closest('[target], [download], [data-sveltekit-reload]')) return;
  event.preventDefault();
  void goto(link.href);
}
