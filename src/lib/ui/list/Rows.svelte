<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { StoredRecord } from '$lib/model/record';
  import Row from './Row.svelte';
  import VirtualList from './VirtualList.svelte';

  /** Records as links, however many there are. */
  interface Props {
    records: readonly StoredRecord[];
    /** Said in place of an empty list. */
    none?: string;
    rowActions?: Snippet<[StoredRecord]>;
  }

  const { records, none, rowActions }: Props = $props();
</script>

{#if records.length}
  <VirtualList items={records}>
    {#snippet row(record)}
      <Row {record}>{@render rowActions?.(record)}</Row>
    {/snippet}
  </VirtualList>
{:else if none}
  <p class="note muted">{none}</p>
{/if}
