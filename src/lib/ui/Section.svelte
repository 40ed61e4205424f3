<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    actions?: Snippet;
    children: Snippet;
  }

  const { title, actions, children }: Props = $props();
</script>

<section class="stack">
  <div class="cluster apart">
    <h2>{title}</h2>
    {#if actions}<div class="cluster screen-only">{@render actions()}</div>{/if}
  </div>
  {@render children()}
</section>

<style>
  section {
    gap: var(--s3);
  }
</style>
