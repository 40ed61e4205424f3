<script lang="ts">
  import ListPage from '$lib/ui/list/ListPage.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

<ListPage kind={data.kind} />
