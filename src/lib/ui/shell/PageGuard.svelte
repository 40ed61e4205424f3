<script lang="ts">
  import type { Snippet } from 'svelte';
  import { page } from '$app/state';
  import { useApp } from '../app.svelte';
  import Failure from './Failure.svelte';
  import Loading from './Loading.svelte';

  /**
   * Shows a page before all records are loaded, unless it asks for one that is not. Buttons that
   * are pressed meanwhile act afterwards, so that none acts on a part of the records.
   */
  const { children }: { children: Snippet } = $props();
  const app = useApp();

  /** The app's own pages, such as search, import and the trash, are about everything. */
  const mayBeEarly = $derived(page.url.pathname === '/' || !!app.collections.at(page.url));

  let retry: (() => void) | undefined;
  $effect(() => {
    void [app.isLoaded, page.url];
    const reset = retry;
    retry = undefined;
    reset?.();
  });

  function onerror(error: unknown, reset: () => void): void {
    retry = reset;
    if (app.isLoaded) reportError(error);
  }

  let pressed: HTMLButtonElement[] = [];
  function hold(event: MouseEvent): void {
    const button =
      !app.isLoaded && (event.target as Element).closest<HTMLButtonElement>('main button');
    if (!button) return;
    event.preventDefault();
    event.stopPropagation();
    if (!pressed.includes(button)) pressed.push(button);
    button.setAttribute('aria-busy', 'true');
  }

  $effect(() => {
    if (!app.isLoaded) return;
    for (const button of pressed) {
      button.removeAttribute('aria-busy');
      // After this update, for it to act on the page as that is with all the records.
      setTimeout(() => button.isConnected && button.click());
    }
    pressed = [];
  });
</script>

<svelte:document onclickcapture={app.loadingProblem ? undefined : hold} />

{#if app.loadingProblem && !app.isLoaded}
  <Failure text={app.loadingProblem} />
{:else if app.isLoaded || mayBeEarly}
  <svelte:boundary {onerror}>
    {@render children()}
    {#snippet failed()}
      {#if app.isLoaded}<Failure text="Something went wrong in showing it." />{:else}<Loading
        />{/if}
    {/snippet}
  </svelte:boundary>
{:else}
  <Loading />
{/if}
