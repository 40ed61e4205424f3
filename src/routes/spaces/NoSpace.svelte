<script lang="ts">
  import Users from '@lucide/svelte/icons/users-round';
  import { page } from '$app/state';
  import { entryAddress } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import Empty from '$lib/ui/Empty.svelte';
  import Page from '$lib/ui/Page.svelte';

  const app = useApp();

  const isSyncing = $derived(app.status.state === 'syncing');
</script>

<Page title={isSyncing ? 'One moment' : 'Not found'}>
  <Empty
    icon={Users}
    title="This space is not here"
    text={isSyncing
      ? 'This device is still syncing, and will open it as soon as it arrives.'
      : 'Only its members can open it. An admin of the space can send you an invitation.'}
  >
    {#if app.account}
      <a class="button primary" href="/spaces">See your spaces</a>
    {:else}
      <a class="button primary" href={entryAddress('/login', page.url)}>Log in to look</a>
    {/if}
  </Empty>
</Page>
