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

  getAll(name: string): string[] {
    return this.#params.getAll(name);
  }

  get search(): string {
    return this.#params.toString();
  }

  /** Goes to another query string, from which Back returns to this one. */
  open(search: string): void {
    this.#params = new SvelteURLSearchParams(search);
    this.#follow(false);
  }

  set(changes: Record<string, string | readonly string[]>): void {
    for (const [name, value] of Object.entries(changes)) {
      if (value && typeof value === 'string') this.#params.set(name, value);
      else this.#params.delete(name);
      if (typeof value !== 'string') for (const one of value) this.#params.append(name, one);
    }
    // After the paint, since a navigation takes as long as a search.
    this.#isAhead = true;
    requestAnimationFrame(() => setTimeout(() => this.#isAhead && this.#follow()));
  }

  #follow(replaceState = true): void {
    this.#isAhead = false;
    const { search } = this;
    void goto(page.url.pathname + (search && `?${search}`), {
      replaceState,
      keepFocus: true,
      noScroll: true
    });
  }
}
