<script lang="ts">
  import { flushSync, type Snippet } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import type { ListView } from './list-view.svelte';
  import Printout from './Printout.svelte';

  /** On paper, a printout takes the place of its children. It exists only while that is printed. */
  const { view, children }: { view: ListView; children: Snippet } = $props();

  const isPaper = new MediaQuery('print');
  let isPrinting = $state(false);
</script>

<svelte:window
  onbeforeprint={() => flushSync(() => (isPrinting = true))}
  onafterprint={() => (isPrinting = false)}
/>

<div class="screen-only">{@render children()}</div>
{#if isPrinting || isPaper.current}<div class="paper"><Printout {view} /></div>{/if}

<style>
  @media screen {
    .paper {
      display: none;
    }
  }
</style>
