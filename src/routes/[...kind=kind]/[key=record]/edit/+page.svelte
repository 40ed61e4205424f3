<script lang="ts">
  import KindLoader from '$lib/ui/list/KindLoader.svelte';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import FormPage from '../../FormPage.svelte';
  import type { PageProps } from './$types';

  const { params }: PageProps = $props();
</script>

<KindLoader path={params.kind}>
  {#snippet children(kind)}
    <RecordLoader {kind} stays>
      {#snippet children(record)}<FormPage {kind} {record} />{/snippet}
    </RecordLoader>
  {/snippet}
</KindLoader>
