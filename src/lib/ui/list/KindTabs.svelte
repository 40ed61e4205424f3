<script lang="ts">
  import type { Kind } from '$lib/model/kind';
  import { capitalised } from '$lib/model/text';
  import { listAddress } from '../addresses';
  import { useApp } from '../app.svelte';
  import { collectionOf, listedKinds } from '../looks';

  /** The collection's other lists. On a wide screen the sidebar has them. */
  const { kind }: { kind: Kind } = $props();
  const app = useApp();
  const collection = $derived(collectionOf(app.schema, kind));
</script>

{#if collection}
  <nav class="screen-only" aria-label={collection.label}>
    {#each listedKinds(collection) as other (other.name)}
      <a href={listAddress(other)} aria-current={other === kind ? 'page' : undefined}>
        {capitalised(other.plural)}
      </a>
    {/each}
  </nav>
{/if}

<style>
  nav {
    display: flex;
    flex-wrap: wrap;
    margin: calc(-1 * var(--s3)) 0 var(--s4);
    border-bottom: 1px solid var(--line);
  }

  a {
    display: grid;
    flex: 1 0 auto;
    place-items: center;
    min-height: var(--target);
    color: var(--muted);
    font-weight: 600;
    text-decoration: none;
  }

  [aria-current] {
    color: var(--accent);
    box-shadow: 0 2px 0 var(--accent);
  }

  @media (min-width: 56rem) {
    nav {
      display: none;
    }
  }
</style>
