<script lang="ts">
  import type { Snippet } from 'svelte';

  /** Menus side by side, as many as fit. */
  const { children }: { children: Snippet } = $props();
</script>

<div>{@render children()}</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 14rem), 1fr));
    gap: var(--s3);
  }
</style>
