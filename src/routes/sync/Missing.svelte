<script lang="ts">
  import { storageProblem } from '$lib/device/store/problem';
  import { forgetMissing, missingRecords, putBack } from '$lib/device/sync/missing';
  import type { StoredRecord } from '$lib/model/record';
  import { counted } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import Confirm from '$lib/ui/Confirm.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { exportRecords } from '$lib/ui/transfer/exports';

  /** What this device still has, and a server that was restored from a backup does not. */
  const app = useApp();
  const { replica, loop } = app.workspace;

  const NAMED = 12;

  const count = $derived(app.snapshot.missing);
  let records = $state.raw<StoredRecord[]>([]);
  let discarding = $state.raw<StoredRecord[]>();

  const report = (error: unknown): void => app.toasts.problem(storageProblem(error));

  // The list stays while it is read again, so that a button does not vanish under a finger.
  $effect(() => {
    void count;
    missingRecords(replica.store, replica.space).then((found) => (records = found), report);
  });

  async function restore(copies: StoredRecord[]): Promise<void> {
    const refusal = await putBack(replica, copies);
    loop?.wake();
    if (refusal) app.toasts.problem(`Some could not be put back. ${refusal.message}`);
    else app.toasts.show(`Put back ${counted(copies.length, 'record')}.`);
  }
</script>

{#if records.length}
  <Section title="Missing on the server">
    <div class="card padded stack">
      <p>
        The server was restored from a backup. This device has {counted(records.length, 'record')} that
        the server lacks, or has in an older state. Changes come back by themselves if the device that
        made them connects.
      </p>
      <ul class="note">
        {#each records.slice(0, NAMED) as record (record.id)}
          <li class="one-line">
            <b><bdi>{app.reader.titleOf(record)}</bdi></b>
            <small>{app.schema.find(record.kind)?.kind.singular}</small>
          </li>
        {/each}
        {#if records.length > NAMED}
          <li class="muted">And {counted(records.length - NAMED, 'more record')}.</li>
        {/if}
      </ul>
      <div class="cluster">
        <button class="button primary" onclick={() => restore(records).catch(report)}>
          Put back
        </button>
        <button class="button" onclick={() => exportRecords(app, records, 'satchel-missing')}>
          Export
        </button>
        <button class="button" onclick={() => (discarding = records)}>Discard</button>
      </div>
    </div>
  </Section>
{/if}

{#if discarding}
  {@const copies = discarding}
  <Confirm
    title="Discard {counted(copies.length, 'record')}?"
    action="Discard"
    onconfirm={() => forgetMissing(replica, copies).catch(report)}
    onclose={() => (discarding = undefined)}
  >
    <p>This device’s copy may be the last one.</p>
  </Confirm>
{/if}
