<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';

  /** The first few of a list, and more on request. */
  const { items, row }: { items: readonly T[]; row: Snippet<[T]> } = $props();

  const STEP = 200;
  let count = $state(5);
</script>

<ul class="stack">
  {#each items.slice(0, count) as item, index (index)}<li>{@render row(item)}</li>{/each}
</ul>
{#if items.length > count}
  <p>
    <button class="button" onclick={() => (count += STEP)}>
      Show {Math.min(STEP, items.length - count)} more
    </button>
  </p>
{/if}

<style>
  ul {
    gap: var(--s2);
  }
</style>
