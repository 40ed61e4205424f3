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
  const copies = $derived(count ? missingRecords(replica.store, replica.space) : undefined);
  let isForgetting = $state(false);

  const report = (error: unknown): void => app.toasts.problem(storageProblem(error));

  async function restore(records: StoredRecord[]): Promise<void> {
    const refusal = await putBack(replica, records);
    loop?.wake();
    if (refusal) app.toasts.problem(`Some could not be put back. ${refusal.message}`);
    else app.toasts.show(`Put back ${counted(records.length, 'record')}.`);
  }
</script>

{#if copies}
  {#await copies then records}
    <Section title="Missing on the server">
      <div class="card padded stack">
        <p>
          The server was restored from a backup. This device has {counted(records.length, 'record')} that
          the server lacks, or has in an older state. They come back by themselves if the device that
          made the changes connects.
        </p>
        <p class="label">
          {records
            .slice(0, NAMED)
            .map((one) => app.reader.titleOf(one))
            .join(', ')}{records.length > NAMED ? ', …' : ''}
        </p>
        <div class="cluster">
          <button class="button primary" onclick={() => restore(records).catch(report)}>
            Put them back
          </button>
          <button class="button" onclick={() => exportRecords(app, records, 'satchel-missing')}>
            Export them
          </button>
          <button class="button" onclick={() => (isForgetting = true)}>Let them go</button>
        </div>
      </div>
    </Section>

    {#if isForgetting}
      <Confirm
        title="Let {counted(records.length, 'record')} go?"
        action="Let them go"
        onconfirm={() => forgetMissing(replica, records).catch(report)}
        onclose={() => (isForgetting = false)}
      >
        <p>This device’s copy may be the last one.</p>
      </Confirm>
    {/if}
  {/await}
{/if}
