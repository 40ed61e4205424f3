<script lang="ts">
  import type { Snippet } from 'svelte';

  /** Menus side by side, as many as fit. */
  const { children }: { children: Snippet } = $props();
</script>

<div>{@render children()}</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 14rem), 1fr));
    gap: var(--s3) var(--s4);
  }
</style>
