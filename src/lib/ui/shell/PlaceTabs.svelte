<script lang="ts">
  import { page } from '$app/state';
  import { useApp } from '../app.svelte';
  import { placesOf } from '../looks';

  /** The open collection's other pages. On a wide screen the sidebar has them. */
  const app = useApp();
  const collection = $derived(app.collections.at(page.url));
  const places = $derived(collection ? placesOf(collection) : []);
</script>

{#if places.length > 1}
  <nav class="screen-only" aria-label={collection?.label}>
    {#each places as { path, label } (path)}
      <a href="/{path}" aria-current={page.url.pathname === `/${path}` ? 'page' : undefined}>
        {label}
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
