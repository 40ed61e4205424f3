<script lang="ts">
  import type { Snippet } from 'svelte';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';

  /** The frame of every page: its title, a way back, and room for buttons beside the title. */
  interface Props {
    title: string;
    lead?: string;
    back?: { href: string; label: string };
    /** For forms, whose lines should stay short. */
    narrow?: boolean;
    /** For tables, which take all the room there is. */
    wide?: boolean;
    badge?: Snippet;
    actions?: Snippet;
    children: Snippet;
  }

  const { title, lead, back, narrow, wide, badge, actions, children }: Props = $props();
</script>

<svelte:head><title>{title} · Satchel</title></svelte:head>

<div class="page stack" class:narrow class:wide>
  <header>
    {#if back}
      <a class="back screen-only" href={back.href}>
        <ChevronLeft /><span class="one-line">
          <span class="visually-hidden">Back to&nbsp;</span><bdi>{back.label}</bdi>
        </span>
      </a>
    {/if}
    <div class="cluster apart">
      <div class="title">
        {@render badge?.()}
        <div>
          <h1 class:long={title.length > 40}><bdi>{title}</bdi></h1>
          {#if lead}<p class="muted">{lead}</p>{/if}
        </div>
      </div>
      {#if actions}<div class="cluster screen-only">{@render actions()}</div>{/if}
    </div>
  </header>
  {@render children()}
</div>

<style>
  .page {
    gap: var(--s5);
    max-width: 56rem;
    margin-inline: auto;
  }

  .narrow {
    max-width: 36rem;
  }

  .wide {
    max-width: none;
  }

  .apart {
    gap: var(--s4);
  }

  .back {
    display: inline-flex;
    align-items: center;
    max-width: 100%;
    min-height: var(--target);
    margin: calc(-1 * var(--s3)) 0 0 calc(-1 * var(--s1));
    font-weight: 600;
    text-decoration: none;
  }

  .title {
    display: flex;
    align-items: center;
    gap: var(--s4);
    min-width: 0;
  }

  .long {
    font-size: 1.5rem;
  }

  p {
    margin-top: var(--s1);
  }
</style>
