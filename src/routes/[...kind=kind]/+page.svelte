<script lang="ts">
  // These routes serve every kind that has a path. An ordinary route for one of them comes first.
  import KindLoader from '$lib/ui/list/KindLoader.svelte';
  import ListPage from '$lib/ui/list/ListPage.svelte';
  import type { PageProps } from './$types';

  const { params }: PageProps = $props();
</script>

<KindLoader path={params.kind}>
  {#snippet children(kind)}<ListPage {kind} />{/snippet}
</KindLoader>
