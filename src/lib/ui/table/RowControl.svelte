<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { StoredRecord } from '$lib/model/record';
  import { addressOf } from '../addresses';
  import { useApp } from '../app.svelte';
  import type { Selection } from '../bulk/selection.svelte';
  import type { ListView } from '../views/list-view.svelte';

  /** In a row's first cell: the way to its record, or while selecting, its checkbox. */
  interface Props {
    view: ListView;
    selection: Selection;
    record: StoredRecord;
  }

  const { view, selection, record }: Props = $props();
  const app = useApp();

  const title = $derived(app.reader.titleOf(record));
</script>

{#if selection.isOn}
  <label>
    <input
      type="checkbox"
      tabindex="-1"
      aria-label={title}
      checked={selection.ids.has(record.id)}
      onclick={(event) => selection.toggle(view.records, record.id, event.shiftKey)}
    />
  </label>
{:else}
  <a href={addressOf(app.reader, record)} tabindex="-1" aria-label="Open {title}" title="Open">
    <ChevronRight />
  </a>
{/if}

<style>
  label,
  a {
    display: grid;
    flex: none;
    place-items: center;
    width: var(--line-height);
    height: 100%;
  }

  label {
    order: -1;
    margin-left: calc(-1 * var(--s3));
    cursor: pointer;
  }

  a {
    margin: 0 calc(-1 * var(--s3)) 0 auto;
    color: var(--muted);
  }

  a:hover {
    color: var(--accent);
  }
</style>
