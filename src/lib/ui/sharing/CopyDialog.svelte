<script lang="ts">
  import { goto } from '$app/navigation';
  import type { Workspace } from '$lib/device/browser/workspace';
  import { isMovingTo, move } from '$lib/device/move';
  import { storageProblem } from '$lib/device/store/problem';
  import { isOwnKey } from '$lib/model/definitions/keys';
  import { newIdFor } from '$lib/model/ids';
  import { withParts } from '$lib/model/parts';
  import type { StoredRecord } from '$lib/model/record';
  import { listAddress } from '../addresses';
  import { useApp } from '../app.svelte';
  import Dialog from '../Dialog.svelte';
  import { tally } from '../record/display';
  import { nameOfSpace, openIn, otherSpaces, saveCopy } from './copying';
  import Destination from './Destination.svelte';

  /** Copies or moves a record into another space. */
  const { record, onclose }: { record: StoredRecord; onclose: () => void } = $props();
  const app = useApp();

  const { kind, incoming } = $derived(app.schema.get(record.kind));
  const all = $derived(new Set(withParts(app.reader, record)));
  const left = $derived(
    incoming
      .flatMap(({ from, name }) => app.reader.referring(from, name, record.id))
      .filter((other) => !all.has(other))
  );
  const hasUnseenValues = $derived(
    [...all].some((one) => {
      const { fields } = app.schema.get(one.kind).kind;
      return Object.keys(one.fields).some((name) => isOwnKey(name) && !(name in fields));
    })
  );
  const mayMove = $derived(
    app.mayChange(record) &&
      app.mayRemove(record) &&
      !otherSpaces(app).some(({ replica }) => isMovingTo(replica, record.id))
  );

  let problem = $state<string>();
  let isBusy = $state(false);

  async function send(to: Workspace, withDetails: boolean, isMove: boolean): Promise<void> {
    if (isBusy) return;
    isBusy = true;
    const list = listAddress(kind);
    const lendFiles = app.files.lenderTo(to.files);
    try {
      const { id, refusal } = await (isMove
        ? move(app.workspace.replica, record, to.replica, newIdFor, withDetails, lendFiles)
        : saveCopy(app.reader, record, to, withDetails, lendFiles));
      problem = refusal?.message;
      if (refusal) return;
      const done = isMove
        ? `Moving to ${nameOfSpace(to)}. It leaves here once the server has the copy.`
        : `Copied to ${nameOfSpace(to)}.`;
      app.toasts.show(done, { label: 'Open', run: () => openIn(to, id) });
      onclose();
      if (isMove) await goto(list);
      to.loop?.wake();
    } catch (error) {
      problem = storageProblem(error);
    } finally {
      isBusy = false;
    }
  }
</script>

<Dialog title="Copy or move" {onclose}>
  <Destination records={[record]}>
    {#snippet children(target, withDetails)}
      {#if mayMove}
        <p class="muted">
          A move then deletes it here for good{record.published ? ', with its public page' : ''}.
        </p>
      {/if}
      {#if mayMove && left.length}
        <p class="note warn">
          A move also takes it out of {tally(app.schema, left)} in this space.
        </p>
      {/if}
      {#if mayMove && hasUnseenValues}
        <p class="note warn">
          A move erases its values of fields that are in the trash. Restore those first to keep
          them.
        </p>
      {/if}
      {#if problem}<p class="note bad" role="alert">{problem}</p>{/if}
      <div class="cluster action-bar">
        <button
          class="button primary"
          aria-disabled={isBusy}
          onclick={() => send(target, withDetails, false)}
        >
          Copy
        </button>
        {#if mayMove}<button
            class="button"
            aria-disabled={isBusy}
            onclick={() => send(target, withDetails, true)}
          >
            Move
          </button>{/if}
        <button class="button" onclick={onclose}>Cancel</button>
      </div>
    {/snippet}
  </Destination>
</Dialog>
