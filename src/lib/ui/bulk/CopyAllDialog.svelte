<script lang="ts">
  import type { Workspace } from '$lib/device/browser/workspace';
  import type { StoredRecord } from '$lib/model/record';
  import { useApp } from '../app.svelte';
  import Dialog from '../Dialog.svelte';
  import { eachRecord, named } from '../record/trash';
  import { nameOfSpace } from '../sharing/copying';
  import Destination from '../sharing/Destination.svelte';
  import { addAll, copyAll } from './copy-all';
  import type { History } from './history.svelte';
  import { Trial } from './trial';

  /**
   * Copies or moves many records into another space. A move leaves the originals in the trash, so
   * it can be undone, and loses nothing if the server refuses a copy.
   */
  interface Props {
    records: readonly StoredRecord[];
    mayMove: boolean;
    history: History;
    ondone: () => void;
    onclose: () => void;
  }

  const { records, mayMove, history, ondone, onclose }: Props = $props();
  const app = useApp();

  let problem = $state<string>();
  let isBusy = $state(false);

  async function send(to: Workspace, withDetails: boolean, isMove: boolean): Promise<void> {
    if (isBusy) return;
    isBusy = true;
    const [from, chosen, finish] = [app.workspace, records, ondone];
    const done = `${isMove ? 'Moved' : 'Copied'} ${named(app, chosen)} to ${nameOfSpace(to)}.`;
    const isSaved = await history.perform(async (here) => {
      const there = new Trial(to.replica);
      const refusal =
        (await copyAll(here.reader, chosen, there, withDetails)) ??
        (await from.files.lenderTo(to.files)(there.ops)) ??
        (await addAll(here, isMove ? eachRecord('delete', chosen) : []));
      problem = refusal?.message;
      const trials = [[to, there] as const, [from, here] as const];
      return !refusal && { trials, done };
    });
    isBusy = false;
    if (isSaved) finish();
  }
</script>

<Dialog title="{mayMove ? 'Copy or move' : 'Copy'} {named(app, records)}" {onclose}>
  <Destination {records}>
    {#snippet children(target, withDetails)}
      {#if mayMove}<p class="muted">A move then puts them in this space’s trash.</p>{/if}
      {#if problem}<p class="note bad" role="alert">{problem}</p>{/if}
      <div class="cluster action-bar">
        {#each mayMove ? [false, true] : [false] as isMove (isMove)}
          <button
            class="button"
            class:primary={!isMove}
            aria-disabled={isBusy}
            onclick={() => send(target, withDetails, isMove)}
          >
            {isMove ? 'Move' : 'Copy'}
          </button>
        {/each}
      </div>
    {/snippet}
  </Destination>
</Dialog>
