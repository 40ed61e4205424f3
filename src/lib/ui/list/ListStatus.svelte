<script lang="ts">
  import Columns3 from '@lucide/svelte/icons/columns-3';
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import Redo2 from '@lucide/svelte/icons/redo-2';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { countOf } from '$lib/model/kind';
  import type { History } from '../bulk/history.svelte';
  import type { Selection } from '../bulk/selection.svelte';
  import ExportButton from '../transfer/ExportButton.svelte';
  import ColumnsDialog from '../views/ColumnsDialog.svelte';
  import type { ListView } from '../views/list-view.svelte';

  /** How many records are shown or selected, and what can be done with all of them. */
  interface Props {
    view: ListView;
    selection: Selection;
    selected: number;
    history: History;
  }

  const { view, selection, selected, history }: Props = $props();

  const { kind, size, count, records, isTable } = $derived(view);
  const total = $derived(countOf(size, kind));
  const allTicked = $derived(
    records.length > 0 && records.every(({ id }) => selection.ids.has(id))
  );

  let isChoosingColumns = $state(false);
</script>

{#snippet step(what: 'undo' | 'redo', label: string, Icon: typeof Undo2)}
  <button
    class="icon-button"
    aria-label={label}
    title={label}
    aria-disabled={!history.can(what)}
    onclick={() => history.go(what)}
  >
    <Icon />
  </button>
{/snippet}

<div class="status cluster apart">
  <p class="muted" role="status">
    {#if selection.isOn}
      {selected.toLocaleString('en')} selected
    {:else}
      {count < size ? `${count.toLocaleString('en')} of ${total}` : total}
    {/if}
  </p>
  <div class="buttons cluster screen-only">
    {#if selection.isOn}
      <button class="button quiet" onclick={() => selection.set(records, !allTicked)}>
        {allTicked ? 'Select none' : 'Select all'}
      </button>
    {:else}
      {#if isTable && (history.can('undo') || history.can('redo'))}
        <div class="steps">
          {@render step('undo', 'Undo last change', Undo2)}
          {@render step('redo', 'Redo last change', Redo2)}
        </div>
      {/if}
      {#if isTable}
        <button class="button quiet" onclick={() => (isChoosingColumns = true)}>
          <Columns3 />Columns
        </button>
      {/if}
      <ExportButton {kind} {records} columns={isTable ? view.columns : undefined} />
    {/if}
    <button
      class="button quiet"
      onclick={() => (selection.isOn ? selection.end() : (selection.isOn = true))}
    >
      {#if selection.isOn}Cancel{:else}<ListChecks />Select{/if}
    </button>
  </div>
</div>

{#if isChoosingColumns}<ColumnsDialog {view} onclose={() => (isChoosingColumns = false)} />{/if}

<style>
  .status,
  .buttons {
    gap: 0;
  }

  .steps {
    display: flex;
  }

  /* On a phone, the message after each change has the Undo. */
  @media (max-width: 34rem) {
    .steps,
    .buttons > .button > :global(svg) {
      display: none;
    }

    .button {
      padding-inline: var(--s2);
    }
  }
</style>
