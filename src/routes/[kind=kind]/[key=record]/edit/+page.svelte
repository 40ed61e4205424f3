<script lang="ts">
  import Found from '$lib/ui/record/Found.svelte';
  import FormPage from '../../FormPage.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

<Found kind={data.kind} stays>
  {#snippet children(record)}<FormPage kind={data.kind} {record} />{/snippet}
</Found>
