<script lang="ts">
  import type { Shelf } from './published-list.server';

  /** @prop signed names each record's publisher. */
  const { shelf, signed }: { shelf: Shelf; signed?: boolean } = $props();
</script>

<ul class="card divided">
  {#each shelf.cards as { address, publisher, kind, title, teaser }, index (index)}
    <li>
      <h2><a href={address}><bdi>{title}</bdi></a></h2>
      {#if teaser}<p dir="auto">{teaser}</p>{/if}
      <small>
        {kind}
        {#if signed}by <a href="/u/{publisher.username}"><bdi>{publisher.name}</bdi></a>{/if}
      </small>
    </li>
  {/each}
</ul>

{#if shelf.newer || shelf.older}
  <nav class="cluster" aria-label="Pages">
    {#if shelf.newer}<a class="button" rel="prev" href={shelf.newer}>Newer</a>{/if}
    {#if shelf.older}<a class="button" rel="next" href={shelf.older}>Older</a>{/if}
  </nav>
{/if}

<style>
  li {
    display: grid;
    gap: var(--s1);
    padding: var(--s4);
  }

  h2 a {
    color: inherit;
    text-decoration-color: var(--line);
  }

  [rel='next'] {
    margin-left: auto;
  }
</style>
