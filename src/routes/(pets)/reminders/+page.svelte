<script lang="ts">
  import Bell from '@lucide/svelte/icons/bell';
  import { page } from '$app/state';
  import { collection as pets } from '$lib/collections/pets/kinds';
  import { entryAddress } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import Empty from '$lib/ui/Empty.svelte';
  import { accent } from '$lib/ui/looks';
  import Page from '$lib/ui/Page.svelte';
  import CalendarFeed from './CalendarFeed.svelte';
  import Notifications from './Notifications.svelte';

  const app = useApp();
</script>

<div {...accent(pets)}>
  <Page title="Reminders" back={{ href: '/today', label: 'Today' }} narrow>
    {#if app.account}
      <Notifications />
      <CalendarFeed />
    {:else}
      <Empty
        icon={Bell}
        title="Reminders take an account"
        text="The server sends them, so that they arrive while the app is closed."
      >
        <a class="button primary" href={entryAddress('/signup', page.url)}>Sign up for reminders</a>
        <a class="button" href={entryAddress('/login', page.url)}>I have an account</a>
      </Empty>
    {/if}
  </Page>
</div>
