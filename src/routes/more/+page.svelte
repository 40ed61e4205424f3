<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import UserPlus from '@lucide/svelte/icons/user-plus';
  import { page } from '$app/state';
  import { useApp } from '$lib/ui/app.svelte';
  import { accent } from '$lib/ui/looks';
  import Page from '$lib/ui/Page.svelte';
  import { firstPageOf, appPages, type Destination } from '$lib/ui/shell/destinations';
  import InstallCard from '$lib/ui/shell/InstallCard.svelte';

  const app = useApp();

  const destinations = $derived([
    { href: '/sync', label: 'Sync', icon: RefreshCw },
    ...appPages(app.account, page.url),
    ...(app.account ? [] : [{ href: '/signup', label: 'Sign up', icon: UserPlus }])
  ]);
</script>

{#snippet links(all: Destination[])}
  <ul class="card divided">
    {#each all as { href, label, icon: Icon, collection } (href)}
      <li {...accent(collection)}><a {href}><Icon /><span>{label}</span><ChevronRight /></a></li>
    {/each}
  </ul>
{/snippet}

<Page title="More" narrow>
  <!-- The bar below has room for two. -->
  {#if app.collections.on.length > 2}{@render links(app.collections.on.flatMap(firstPageOf))}{/if}
  {@render links(destinations)}
  <InstallCard />
</Page>

<style>
  a {
    display: flex;
    align-items: center;
    gap: var(--s4);
    min-height: 3.5rem;
    padding-inline: var(--s4);
    font-weight: 600;
    text-decoration: none;
  }

  span {
    flex: 1;
    color: var(--ink);
  }
</style>
