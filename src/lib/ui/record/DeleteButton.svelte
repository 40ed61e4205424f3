<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { StoredRecord } from '$lib/model/record';
  import { useApp } from '../app.svelte';
  import Confirm from '../Confirm.svelte';
  import { eachRecord, moveToTrash } from './trash';

  /**
   * Moves a record to the trash. What an admin takes down goes for good instead, since only its
   * author could bring it back.
   */
  const { record, ondeleted }: { record: StoredRecord; ondeleted?: () => unknown } = $props();
  const app = useApp();

  const { singular } = $derived(app.schema.get(record.kind).kind);
  const label = $derived(app.mayChange(record) ? 'Delete' : 'Remove');
  let isAsking = $state(false);

  async function run(removal: Promise<boolean>): Promise<void> {
    // This button is gone by the time that the record is.
    const after = ondeleted;
    if (await removal) await after?.();
  }

  function takeDown(): Promise<void> {
    const ops = [...eachRecord('delete', [record]), ...eachRecord('purge', [record])];
    return run(app.act(ops, `Removed the ${singular}.`));
  }
</script>

{#if app.mayRemove(record)}
  <button
    class="icon-button"
    title={label}
    onclick={() => (app.mayChange(record) ? run(moveToTrash(app, [record])) : (isAsking = true))}
  >
    <Trash /><span class="visually-hidden">{label}</span>
  </button>
{/if}

{#if isAsking}
  <Confirm
    title="Remove this {singular}?"
    action="Remove for good"
    onconfirm={takeDown}
    onclose={() => (isAsking = false)}
  >
    <p>It is erased from every device, and cannot be restored. You will not learn who wrote it.</p>
  </Confirm>
{/if}
