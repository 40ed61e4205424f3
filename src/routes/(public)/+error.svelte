<script lang="ts">
  import Compass from '@lucide/svelte/icons/compass';
  import { page } from '$app/state';
  import Empty from '$lib/ui/Empty.svelte';

  const isMissing = $derived(page.status === 404);
  const title = $derived(isMissing ? 'Not found' : 'This page did not open');
</script>

<svelte:head><title>{title} · Satchel</title></svelte:head>

<h1>{title}</h1>
<Empty
  icon={Compass}
  title={isMissing ? 'Nothing is published here' : 'The server ran into a problem'}
  text={isMissing
    ? 'The address may be mistyped, or the page may have been taken down.'
    : 'Try again in a moment.'}
>
  <a class="button primary" href="/">Open Satchel</a>
</Empty>
