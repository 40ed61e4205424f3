<script lang="ts">
  import type { Snippet } from 'svelte';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';

  /** A line of the preview that opens to show its details. */
  interface Props {
    title: string;
    aside?: string;
    open?: boolean;
    children: Snippet;
  }

  let { title, aside, open = false, children }: Props = $props();
</script>

<details bind:open>
  <summary>
    <span>
      <strong>{title}</strong>
      {#if aside}<span class="muted">{aside}</span>{/if}
    </span>
    <ChevronDown />
  </summary>
  <div class="stack">{@render children()}</div>
</details>

<style>
  summary {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--s3);
    min-height: 3.25rem;
    padding: var(--s2) var(--s4);
    border-radius: var(--radius-large);
    list-style: none;
    cursor: pointer;
  }

  summary::-webkit-details-marker {
    display: none;
  }

  strong {
    margin-right: var(--s1);
  }

  details[open] > summary :global(svg) {
    rotate: 180deg;
  }

  div {
    gap: var(--s3);
    padding: 0 var(--s4) var(--s4);
  }
</style>
