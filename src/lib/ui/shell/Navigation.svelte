<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import House from '@lucide/svelte/icons/house';
  import Search from '@lucide/svelte/icons/search';
  import { page } from '$app/state';
  import { isUnder } from '../addresses';
  import { useApp } from '../app.svelte';
  import { accent } from '../looks';
  import { firstPageOf, appPages, pagesOf, type Destination } from './destinations';

  /** A bar of five on a phone, and a sidebar with everything on a wide screen. */
  const app = useApp();
  const isWide = new MediaQuery('min-width: 56rem');

  const home: Destination = { href: '/', label: 'Home', icon: House };
  const search: Destination = { href: '/search', label: 'Search', icon: Search };
  const more: Destination = {
    href: '/more',
    label: 'More',
    icon: Ellipsis,
    covers: [
      'collections',
      'lists/new',
      'spaces',
      'import',
      'export',
      'trash',
      'account',
      'login',
      'signup',
      'sync'
    ]
  };

  const { on } = $derived(app.collections);
  const open = $derived(app.collections.at(page.url));

  /** The bar has room for two collections. One that is opened takes the place of the longer unused. */
  let used: string[] = [];
  const firstPages = $derived.by(() => {
    const names = on.map(({ name }) => name);
    used = [...new Set([open?.name ?? '', ...used, ...names])].filter((one) => names.includes(one));
    return on.filter(({ name }) => used.indexOf(name) < 2).flatMap(firstPageOf);
  });

  /** In the sidebar, a collection that starts off shows all its pages only while it is open. */
  const groups = $derived.by(() => {
    const others = on
      .filter(({ startsOn }) => !startsOn)
      .flatMap((one) => {
        const pages = pagesOf(one);
        return one === open && pages.length > 1 ? pages : firstPageOf(one);
      });
    return [
      ...on.filter(({ startsOn }) => startsOn).map(pagesOf),
      ...(others.length ? [others] : [])
    ];
  });
</script>

{#snippet links(destinations: Destination[])}
  <ul>
    {#each destinations as { href, label, icon: Icon, covers, collection } (href)}
      {@const isHere = [href.slice(1), ...(covers ?? [])].some((path) => isUnder(page.url, path))}
      <li {...accent(collection)}>
        <a {href} aria-current={isHere ? (href === page.url.pathname ? 'page' : true) : undefined}>
          <span><Icon /></span>{label}
        </a>
      </li>
    {/each}
  </ul>
{/snippet}

{#if isWide.current}
  <nav class="side screen-only" aria-label="Main">
    {#each [[home, search], ...groups, appPages(app.account, page.url)] as group, index (index)}
      {@render links(group)}
    {/each}
  </nav>
{:else}
  <nav class="bar screen-only" aria-label="Main">
    {@render links([home, ...firstPages, search, more])}
  </nav>
{/if}

<style>
  a {
    display: flex;
    align-items: center;
    color: var(--muted);
    font-weight: 600;
    text-decoration: none;
  }

  a span {
    display: grid;
    place-items: center;
  }

  a[aria-current] {
    color: var(--accent);
  }

  .bar {
    position: fixed;
    inset: auto 0 0;
    z-index: 3;
    height: var(--navigation);
    padding: 0 env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left);
    border-top: 1px solid var(--line);
    background: var(--card);
  }

  .bar ul {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    height: 100%;
  }

  .bar a {
    flex-direction: column;
    justify-content: center;
    height: 100%;
    padding-inline: var(--s1);
    font-size: min(0.75rem, 3.5vw);
    white-space: nowrap;
  }

  .bar span {
    width: min(3.25rem, 100%);
    height: 1.875rem;
    border-radius: 1rem;
    font-size: 1.0625rem;
  }

  .bar [aria-current] span,
  .side [aria-current] {
    background: var(--accent-soft);
  }

  /* For the moment between a change of width and the script's answer to it. */
  .side {
    display: none;
  }

  .side ul + ul {
    margin-top: var(--s2);
    padding-top: var(--s2);
    border-top: 1.5px dashed var(--line);
  }

  .side a {
    gap: var(--s3);
    min-height: 2.5rem;
    padding-inline: var(--s3);
    border-radius: var(--radius);
  }

  .side a:not([aria-current]):hover {
    background: var(--sunk);
  }

  @media (pointer: coarse) {
    .side a {
      min-height: var(--target);
    }
  }
  @media (min-width: 56rem) {
    .bar {
      display: none;
    }
    .side {
      display: block;
    }
  }
</style>
