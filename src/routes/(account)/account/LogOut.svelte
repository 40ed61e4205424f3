<script lang="ts">
  import { goto } from '$app/navigation';
  import { storageProblem } from '$lib/device/store/problem';
  import { changesAndFiles } from '$lib/device/sync/status';
  import { useApp } from '$lib/ui/app.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';

  /** Logs out at once when nothing can be lost, and otherwise asks. */
  const app = useApp();
  const { connection } = app.workspace;

  let isAsking = $state(false);
  let counts = $state.raw({ changes: 0, files: 0 });
  const unsent = $derived(counts.changes + counts.files);
  const noun = $derived(counts.files ? (counts.changes ? 'changes and file' : 'file') : 'change');

  const report = (error: unknown): void =>
    app.toasts.problem(`You are still logged in. ${storageProblem(error)}`);

  /** From the database, which has every space's edits, whichever tab made them. */
  const count = async (): Promise<void> => void (counts = await connection.countUnsent());

  async function ask(): Promise<void> {
    await count();
    isAsking = true;
  }

  // A sync may get through while the question is open.
  $effect(() => {
    if (isAsking && app.status) count().catch(report);
  });

  async function logOut(mayLose: number): Promise<void> {
    await ((await app.session.logOut(mayLose)) ? goto('/') : ask());
  }
</script>

<button
  class="button"
  onclick={() => (app.status.state === 'offline' ? ask() : logOut(0)).catch(report)}
>
  Log out
</button>

{#if isAsking}
  <Dialog
    title={unsent
      ? `${changesAndFiles(counts.changes, counts.files)} not synced yet`
      : 'Log out of this device?'}
    onclose={() => (isAsking = false)}
  >
    <p>
      Logging out erases this account’s records from this device.
      {#if unsent}
        The server does not have {unsent === 1 ? `this ${noun}, so it` : `these ${noun}s, so they`} would
        be lost. Wait for a sync, <a href="/sync">see what is waiting</a>, or
        <a href="/export">export a copy</a> first.
      {:else}
        They are all on the server, and you will need a connection to log in and get them back.
      {/if}
    </p>
    <div class="cluster">
      <button class="button primary" onclick={() => (isAsking = false)}>Stay logged in</button>
      <button class="button quiet danger" onclick={() => logOut(unsent).catch(report)}>
        {unsent ? 'Discard and log out' : 'Log out anyway'}
      </button>
    </div>
  </Dialog>
{/if}
