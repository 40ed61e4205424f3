<script lang="ts">
  import Compass from '@lucide/svelte/icons/compass';
  import { page } from '$app/state';
  import type { Kind } from '$lib/model/kind';
  import { entryAddress, listAddress } from '../addresses';
  import { useApp } from '../app.svelte';
  import Empty from '../Empty.svelte';
  import Page from '../Page.svelte';

  /** @prop kind is given when the address is that of a record. */
  const { kind }: { kind?: Kind } = $props();
  const app = useApp();

  const isSyncing = $derived(!!kind && app.status.state === 'syncing');
  const text = $derived.by(() => {
    if (!kind) return 'Satchel has no page at this address. It may be mistyped.';
    if (isSyncing) return 'This device is still syncing, and will show it as soon as it arrives.';
    return app.account
      ? 'It may have been deleted for good, or not have reached this device yet.'
      : 'If it was made on another device, log in to see it here.';
  });
</script>

<Page title={isSyncing ? 'One moment' : 'Not found'}>
  <Empty
    icon={Compass}
    title={kind ? `This ${kind.singular} is not here` : 'Nothing is here'}
    {text}
  >
    {#if kind}
      <a class="button primary" href={listAddress(kind)}>See all {kind.plural}</a>
    {:else}
      <a class="button primary" href="/">Go home</a>
    {/if}
    {#if kind && !app.account}
      <a class="button" href={entryAddress('/login', page.url)}>Log in to look</a>
    {:else}
      <a class="button" href="/search">Search for it</a>
    {/if}
  </Empty>
</Page>
