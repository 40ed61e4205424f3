<script lang="ts">
  import Details from '$lib/ui/record/Details.svelte';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import RecordPage from '$lib/ui/record/RecordPage.svelte';
  import Referrers from '$lib/ui/record/Referrers.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

<RecordLoader kind={data.kind}>
  {#snippet children(record)}
    <RecordPage {record}>
      <Details {record} />
      <Referrers {record} />
    </RecordPage>
  {/snippet}
</RecordLoader>
