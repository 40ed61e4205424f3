import { SvelteURLSearchParams } from 'svelte/reactivity';
import type { AfterNavigate } from '@sveltejs/kit';
import { afterNavigate, beforeNavigate, goto } from '$app/navigation';
import { page } from '$app/state';

/** Whether a page has only rewritten its own query string. */
export const isOwnChange = ({ type, from, to }: AfterNavigate): boolean =>
  type === 'goto' && from?.url?.pathname === to?.url.pathname;

/**
 * The page's query string as state, so that a reload, a bookmark and Back all keep it. A change
 * shows at once, and the address follows. Create it while a component is being set up.
 */
export class Query {
  #params = $state.raw(new SvelteURLSearchParams(page.url.search));
  /** The address has yet to follow a change. */
  #isAhead = false;

  constructor() {
    // A change that follows late must not call off the way to another page.
    beforeNavigate(({ to }) => {
      if (to?.url.pathname !== page.url.pathname) this.#isAhead = false;
    });
    afterNavigate((navigation) => {
      // The address may be a keystroke behind when this page's own changes arrive.
      if (!isOwnChange(navigation)) this.#params = new SvelteURLSearchParams(page.url.search);
    });
  }

  get(name: string): string {
    return this.#params.get(name) ?? '';
  }

  set(changes: Record<string, string>): void {
    for (const [name, value] of Object.entries(changes)) {
      if (value) this.#params.set(name, value);
      else this.#params.delete(name);
    }
    // After the paint, since a navigation takes as long as a search.
    this.#isAhead = true;
    requestAnimationFrame(() => setTimeout(() => this.#isAhead && this.#follow()));
  }

  #follow(): void {
    this.#isAhead = false;
    const search = this.#params.toString();
    void goto(page.url.pathname + (search && `?${search}`), {
      replaceState: true,
      keepFocus: true,
      noScroll: true
    });
  }
}
