<script lang="ts">
  import type { Component, Snippet } from 'svelte';

  /** What stands in for a list with nothing in it. The children are the things to do next. */
  interface Props {
    icon: Component;
    title: string;
    text: string;
    children?: Snippet;
  }

  const { icon: Icon, title, text, children }: Props = $props();
</script>

<div class="patch stack">
  <span class="sign"><Icon /></span>
  <h2>{title}</h2>
  <p>{text}</p>
  {#if children}<div class="cluster">{@render children()}</div>{/if}
</div>

<style>
  .patch {
    gap: var(--s3);
    justify-items: center;
    text-align: center;
  }

  .sign {
    display: grid;
    place-items: center;
    width: 4rem;
    height: 4rem;
    border-radius: 1.25rem;
    background: var(--card);
    color: var(--accent);
    font-size: 1.6rem;
    rotate: -6deg;
  }

  p {
    max-width: 26rem;
  }

  .cluster {
    justify-content: center;
    margin-top: var(--s2);
  }
</style>
