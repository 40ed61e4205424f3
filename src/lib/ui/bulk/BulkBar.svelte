<script lang="ts">
  import type { Snippet } from 'svelte';
  import Copy from '@lucide/svelte/icons/copy';
  import Merge from '@lucide/svelte/icons/merge';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { StoredRecord } from '$lib/model/record';
  import { useApp } from '../app.svelte';
  import MergeDialog from '../record/MergeDialog.svelte';
  import { eachRecord, named } from '../record/trash';
  import { otherSpaces } from '../sharing/copying';
  import ExportButton from '../transfer/ExportButton.svelte';
  import type { ListView } from '../views/list-view.svelte';
  import ChangeDialog from './ChangeDialog.svelte';
  import { addAll } from './copy-all';
  import CopyAllDialog from './CopyAllDialog.svelte';
  import type { History } from './history.svelte';

  /** What can be done to the selected records. Each is one step, with one Undo. */
  interface Props {
    view: ListView;
    /** In the order in which they were ticked. */
    records: readonly StoredRecord[];
    history: History;
    ondone: () => void;
    more?: Snippet<[readonly StoredRecord[], () => void]>;
  }

  const { view, records, history, ondone, more }: Props = $props();
  const app = useApp();

  const { kind } = $derived(view);
  /** As they are shown, and then those that a later filter has left out. */
  const inOrder = $derived.by(() => {
    const ticked = new Set(records);
    return [...new Set([...view.records.filter((one) => ticked.has(one)), ...records])];
  });
  const isViewer = $derived(!app.mayCreate(kind));
  const others = $derived(records.filter((record) => !app.mayChange(record)).length);
  const mayWrite = $derived(!isViewer && !others);
  /** A dialog keeps the records that it was opened for. */
  let asking = $state.raw<{ what: string; records: readonly StoredRecord[] }>();
  const onclose = (): void => (asking = undefined);

  async function trash(): Promise<void> {
    const [chosen, finish] = [records, ondone];
    const isSaved = await history.perform(async (trial) => {
      const refusal = await addAll(trial, eachRecord('delete', chosen));
      if (refusal) app.toasts.problem(refusal.message);
      return !refusal && { done: `Deleted ${named(app, chosen)}.` };
    });
    if (isSaved) finish();
  }
</script>

{#snippet ask(what: string, Icon: typeof Copy)}
  <button class="button" disabled={!records.length} onclick={() => (asking = { what, records })}>
    <Icon />{what}
  </button>
{/snippet}

<div class="action-bar cluster screen-only" role="group" aria-label="Actions on the selection">
  {#if mayWrite}{@render ask('Change', Pencil)}{/if}
  {@render more?.(records, ondone)}
  {#if mayWrite && records.length === 2}{@render ask('Merge', Merge)}{/if}
  {#if otherSpaces(app).length}{@render ask(mayWrite ? 'Copy or move' : 'Copy', Copy)}{/if}
  {#if records.length}<ExportButton
      {kind}
      records={inOrder}
      columns={view.isTable ? view.columns : undefined}
    />{/if}
  {#if mayWrite}
    <button class="button quiet danger" disabled={!records.length} onclick={trash}>
      <Trash />Delete
    </button>
  {:else if !isViewer}
    <small role="status">{others} of these {others > 1 ? 'are' : 'is'} not yours to change.</small>
  {/if}
</div>

{#if asking?.what === 'Change'}
  <ChangeDialog {kind} records={asking.records} {history} {ondone} {onclose} />
{:else if asking?.what === 'Merge' && asking.records[0]}
  <MergeDialog record={asking.records[0]} other={asking.records[1]} onmerged={ondone} {onclose} />
{:else if asking}
  <CopyAllDialog records={asking.records} mayMove={mayWrite} {history} {ondone} {onclose} />
{/if}

<style>
  .action-bar {
    z-index: 3;
  }

  /* On a phone they then take two lines at most. */
  @media (max-width: 34rem) {
    .action-bar {
      gap: var(--s1);
      padding-block: var(--s2);
    }

    .action-bar :global(.button) {
      padding-inline: var(--s3);
    }

    .action-bar :global(.button > svg) {
      display: none;
    }
  }
</style>
