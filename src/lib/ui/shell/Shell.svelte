<script lang="ts">
  import { onMount, untrack, type Component, type Snippet } from 'svelte';
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { NOT_LOADED } from '$lib/device/sync/transport';
  import { provideApp, type App } from '../app.svelte';
  import { accent } from '../looks';
  import { presence, savedQueue } from '../player/presence.svelte';
  import Navigation from './Navigation.svelte';
  import PageGuard from './PageGuard.svelte';
  import SyncIndicator from './SyncIndicator.svelte';
  import Toaster from './Toaster.svelte';
  import TurnOn from './TurnOn.svelte';
  import { Updates } from './updates.svelte';

  /** What stays while pages come and go. */
  const props: { app: App; children: Snippet } = $props();
  const app = provideApp(untrack(() => props.app));

  const updates = new Updates();
  onMount(async () => {
    app.firstPage.onMounted();
    // As in some private windows, or with a certificate that the browser does not trust.
    updates
      .start(app.firstPage.drawn)
      .catch((error) => console.warn('Satchel will not open offline.', error));
    await app.firstPage.drawn;
    const canCache = 'serviceWorker' in navigator;
    const isInUse =
      navigator.serviceWorker?.controller && app.workspace.replica.view.kinds().length;
    if (canCache && !isInUse) return;
    // If the connection has gone, each page says so when it is opened.
    import('./preload')
      .then((pages) => (canCache ? pages.preloadLikelyPages(app) : pages.preloadEveryPage(app)))
      .catch(() => {});
  });

  const hasQueue = $derived(presence.hasQueue || !!savedQueue(app.account?.id).get());

  const collection = $derived(app.collections.at(page.url));

  async function onkeydown(event: KeyboardEvent): Promise<void> {
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'k') return;
    event.preventDefault();
    if (page.url.pathname !== '/search') await goto('/search');
    document.querySelector<HTMLInputElement>('main input')?.focus();
  }
</script>

<svelte:window {onkeydown} />

{#snippet lazy(loading: Promise<{ default: Component }>)}
  {#await loading.catch(() => app.toasts.problem(NOT_LOADED)) then part}
    {#if part}<part.default />{/if}
  {/await}
{/snippet}

<div class="shell">
  <header class="screen-only">
    <a class="skip button primary" href="#main">Skip to content</a>
    <a class="brand" href="/"><img src="/icons/icon.svg" alt="" width="32" height="32" />Satchel</a>
    <SyncIndicator />
    {#if app.session.spaces.shared.length}
      <div class="space">
        {@render lazy(import('../sharing/SpaceSwitcher.svelte'))}
      </div>
    {/if}
    <Navigation />
  </header>

  <main id="main" tabindex="-1" {...accent(collection)}>
    {#if updates.isReady && !presence.isPlaying}
      <div class="update note cluster apart screen-only" role="status">
        A new version is ready.
        <button class="button primary" onclick={() => updates.apply()}>Update</button>
      </div>
    {/if}
    {#if collection && !app.collections.isOn(collection)}
      <TurnOn {collection} />
    {:else}
      <!-- Nothing that a page holds may outlive the account that it came from. -->
      {#key app.workspace}<PageGuard>{@render props.children()}</PageGuard>{/key}
    {/if}
  </main>
  {#if hasQueue && app.isLoaded}
    {@render lazy(import('../player/PlayerBar.svelte'))}
  {/if}

  {#if app.session.local === 'ask'}
    {@render lazy(import('./LocalRecordsQuestion.svelte'))}
  {/if}
  <Toaster />
</div>

<style>
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--s1);
    padding: calc(var(--s2) + env(safe-area-inset-top)) max(var(--s2), env(safe-area-inset-right)) 0
      max(var(--s4), env(safe-area-inset-left));
  }

  .brand {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--s2);
    min-height: var(--target);
    color: inherit;
    font: 650 1.25rem var(--display);
    letter-spacing: -0.02em;
    text-decoration: none;
  }

  header:has(.space) {
    display: grid;
    grid-template-columns: auto minmax(0, auto);
  }

  .space {
    grid-column: 1 / -1;
    /* A long name must not widen the columns above it. */
    contain: inline-size;
    min-height: var(--target);
    margin-right: var(--s2);
  }

  .skip {
    position: fixed;
    top: var(--s2);
    z-index: 5;
  }

  .skip:not(:focus) {
    translate: 0 -200%;
  }

  main {
    padding: var(--s4) max(var(--s4), env(safe-area-inset-right)) calc(var(--bottom) + 5rem)
      max(var(--s4), env(safe-area-inset-left));
    outline: none;
  }

  main:has(:global(.action-bar)) {
    padding-bottom: var(--bottom);
  }

  .update {
    max-width: 56rem;
    margin: 0 auto var(--s5);
  }

  @media screen and (min-width: 56rem) {
    header {
      position: fixed;
      inset: 0 auto 0 0;
      display: grid;
      align-content: start;
      justify-content: stretch;
      gap: var(--s2);
      width: 15rem;
      padding: var(--s4);
      overflow-y: auto;
      border-right: 1px solid var(--line);
      background: var(--card);
    }

    header:has(.space) {
      grid-template-columns: minmax(0, 1fr);
    }

    .space {
      margin-right: 0;
    }

    .brand {
      padding-left: var(--s2);
      font-size: 1.5rem;
    }

    main {
      margin-left: 15rem;
      padding: var(--s6) var(--s6) 5rem;
    }
  }

  @media print {
    main {
      padding: 0;
    }
  }
</style>
