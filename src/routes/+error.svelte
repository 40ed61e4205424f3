<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import { page } from '$app/state';
  import Empty from '$lib/ui/Empty.svelte';
  import Page from '$lib/ui/Page.svelte';
  import NotFound from '$lib/ui/record/NotFound.svelte';
</script>

{#if page.status === 404}
  <NotFound />
{:else}
  <Page title="This page did not open">
    <Empty
      icon={CircleAlert}
      title="Your records are safe"
      text="Part of the app could not be loaded. If you are offline, it will open once you have a signal."
    >
      <button class="button primary" onclick={() => location.reload()}>Try again</button>
    </Empty>
  </Page>
{/if}
