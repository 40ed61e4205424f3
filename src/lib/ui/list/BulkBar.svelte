<script lang="ts">
  import type { Snippet } from 'svelte';
  import Merge from '@lucide/svelte/icons/merge';
  import Tag from '@lucide/svelte/icons/tag';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { countOf, type Kind } from '$lib/model/kind';
  import type { Operation } from '$lib/model/mutation';
  import { membersOf, type StoredRecord } from '$lib/model/record';
  import { useApp } from '../app.svelte';
  import Dialog from '../Dialog.svelte';
  import { controlsOf, type LinkControl } from '../form/controls';
  import Picker, { type Picked } from '../form/Picker.svelte';
  import { moveToTrash } from '../record/trash';
  import MergeDialog from '../record/MergeDialog.svelte';

  /** What can be done to the selected records. Each is one step, with one Undo. */
  interface Props {
    kind: Kind;
    records: readonly StoredRecord[];
    ondone: () => void;
    more?: Snippet<[readonly StoredRecord[], () => void]>;
  }

  const { kind, records, ondone, more }: Props = $props();
  const app = useApp();

  const tags = $derived(
    controlsOf(app.schema, kind).filter((control) => control.type === 'ticks' && !control.inverse)
  ) as LinkControl[];
  const others = $derived(records.filter((record) => !app.mayChange(record)).length);
  let tagging = $state.raw<LinkControl>();
  let merging = $state.raw<readonly StoredRecord[]>();

  async function tag({ name: field }: LinkControl, { id, name, creation }: Picked): Promise<void> {
    const lacking = records.filter(({ fields }) => !membersOf(fields[field]).includes(id));
    const each = (op: 'add' | 'remove'): Operation[] =>
      lacking.map((record) => ({ op, id: record.id, field, values: [id] }));
    const done = `Gave ${countOf(records.length, kind)} “${name}”.`;
    const undo = [...each('remove'), ...creation.map((): Operation => ({ op: 'delete', id }))];
    tagging = undefined;
    if (await app.act([...creation, ...each('add')], done, undo)) ondone();
  }
</script>

<div class="action-bar cluster" role="group" aria-label="Actions on the selection">
  {@render more?.(records, ondone)}
  {#if others}
    <small role="status">{others} of these {others > 1 ? 'are' : 'is'} not yours to change.</small>
  {:else}
    {#each tags as control (control.name)}
      <button class="button" disabled={!records.length} onclick={() => (tagging = control)}>
        <Tag />Give {control.target.singular}
      </button>
    {/each}
    {#if records.length === 2}
      <button
        class="button"
        title={records.map((one) => app.reader.titleOf(one)).join(' and ')}
        onclick={() => (merging = records)}
      >
        <Merge />Merge
      </button>
    {/if}
    <button
      class="button quiet danger"
      disabled={!records.length}
      onclick={async () => (await moveToTrash(app, records)) && ondone()}
    >
      <Trash />Delete
    </button>{/if}
</div>

{#if tagging}
  {@const control = tagging}
  <Dialog title="Give {control.target.singular}" onclose={() => (tagging = undefined)}>
    <Picker kind={control.target} creates onpick={(picked) => tag(control, picked)} />
  </Dialog>
{/if}

{#if merging?.[0]}
  <MergeDialog
    record={merging[0]}
    other={merging[1]}
    onmerged={ondone}
    onclose={() => (merging = undefined)}
  />
{/if}
