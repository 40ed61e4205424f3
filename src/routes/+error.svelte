<script lang="ts">
  import { page } from '$app/state';
  import NotFound from '$lib/ui/record/NotFound.svelte';
  import Failure from '$lib/ui/shell/Failure.svelte';
</script>

{#if page.status === 404}
  <NotFound />
{:else}
  <Failure
    text="Part of the app could not be loaded. If you are offline, it will open once you have a signal."
  />
{/if}
