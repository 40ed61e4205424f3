<script lang="ts">
  import KindLoader from '$lib/ui/list/KindLoader.svelte';
  import Details from '$lib/ui/record/Details.svelte';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import RecordPage from '$lib/ui/record/RecordPage.svelte';
  import Referrers from '$lib/ui/record/Referrers.svelte';
  import type { PageProps } from './$types';

  const { params }: PageProps = $props();
</script>

<KindLoader path={params.kind}>
  {#snippet children(kind)}
    <RecordLoader {kind}>
      {#snippet children(record)}
        <RecordPage hasDetails {record}>
          <Details {record} />
          <Referrers {record} />
        </RecordPage>
      {/snippet}
    </RecordLoader>
  {/snippet}
</KindLoader>
