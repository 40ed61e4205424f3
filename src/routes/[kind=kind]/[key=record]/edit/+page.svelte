<script lang="ts">
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import FormPage from '../../FormPage.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

<RecordLoader kind={data.kind} stays>
  {#snippet children(record)}<FormPage kind={data.kind} {record} />{/snippet}
</RecordLoader>
