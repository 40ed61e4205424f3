<script lang="ts" generics="R extends StoredRecord">
  import type { Snippet } from 'svelte';
  import type { StoredRecord } from '$lib/model/record';
  import Row from './Row.svelte';
  import VirtualList from './VirtualList.svelte';

  /** Records as links, however many there are. */
  interface Props {
    records: readonly R[];
    /** Said in place of an empty list. */
    none?: string;
    /** Says something else under each name. */
    summaryOf?: (record: R) => string;
    rowActions?: Snippet<[R]>;
    /** What was typed to find them. The rows are then reused, so they must have no actions. */
    query?: string;
  }

  const { records, none, summaryOf, rowActions, query }: Props = $props();
</script>

{#if records.length}
  <VirtualList items={records} {query}>
    {#snippet row(record)}
      <Row {record} summary={summaryOf?.(record)}>{@render rowActions?.(record)}</Row>
    {/snippet}
  </VirtualList>
{:else if none}
  <p class="note muted">{none}</p>
{/if}
