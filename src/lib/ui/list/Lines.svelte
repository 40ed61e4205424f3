<script lang="ts">
  import type { Snippet } from 'svelte';
  import { countOf } from '$lib/model/kind';
  import type { StoredRecord } from '$lib/model/record';
  import type { Selection } from '../bulk/selection.svelte';
  import { isGroup, type ListView } from '../views/list-view.svelte';
  import Row from './Row.svelte';
  import VirtualList from './VirtualList.svelte';

  /** A view as a list: its records, under the headings of any groups. */
  interface Props {
    view: ListView;
    selection: Selection;
    rowActions?: Snippet<[StoredRecord, readonly StoredRecord[]]>;
  }

  const { view, selection, rowActions }: Props = $props();
</script>

<VirtualList items={view.firstScreen ?? view.lines} length={view.firstScreen && view.size}>
  {#snippet row(line)}
    {#if isGroup(line)}
      <div class="group">
        <h2 class="one-line"><bdi>{line.title}</bdi></h2>
        <small>{countOf(line.records.length, view.kind)}</small>
      </div>
    {:else}
      {@const toggle = (event: MouseEvent) =>
        selection.toggle(view.records, line.id, event.shiftKey)}
      <Row
        record={line}
        tick={selection.isOn ? { checked: selection.ids.has(line.id), toggle } : undefined}
      >
        {@render rowActions?.(line, view.records)}
      </Row>
    {/if}
  {/snippet}
</VirtualList>

<style>
  .group {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--s3);
    padding-inline: var(--s4);
    background: var(--sunk);
  }

  h2 {
    font-size: 1.125rem;
    line-height: 1.5;
  }

  small {
    flex: none;
  }
</style>
