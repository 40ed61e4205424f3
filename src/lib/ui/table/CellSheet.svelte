<script lang="ts">
  import { addressOf } from '../addresses';
  import { useApp } from '../app.svelte';
  import Dialog from '../Dialog.svelte';
  import { focusProblem } from '../form/focus';
  import { incompleteDates } from '../form/problems';
  import CellInput from './CellInput.svelte';
  import type { Editing, OpenCell } from './editing.svelte';

  /** A cell's control where there is no room over the cell, as on a phone. */
  const { editing, cell }: { editing: Editing; cell: OpenCell } = $props();
  const app = useApp();

  const { kind } = $derived(cell.target);
  const record = $derived(app.reader.get(kind, cell.seen.id));

  function onsubmit(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    editing.problems = incompleteDates(event.currentTarget, kind);
    if (Object.keys(editing.problems).length || !editing.commit())
      void focusProblem(event.currentTarget);
  }
</script>

<Dialog
  title={record ? app.reader.titleOf(record) : `New ${kind.singular}`}
  onclose={() => editing.close()}
>
  <form class="stack" novalidate oninput={() => (editing.problems = {})} {onsubmit}>
    <CellInput {editing} {cell} />
    <div class="cluster action-bar">
      <button class="button primary">Save</button>
      <button class="button" type="button" onclick={() => editing.close()}>Cancel</button>
      {#if record}
        <a class="button quiet" href={addressOf(app.reader, record)}>Open {kind.singular}</a>
      {/if}
    </div>
  </form>
</Dialog>

<style>
  .primary {
    flex: 1 1 auto;
  }
</style>
