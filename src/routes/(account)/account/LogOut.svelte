<script lang="ts">
  import { goto } from '$app/navigation';
  import { storageProblem } from '$lib/device/store/problem';
  import { counted } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';

  /** Logs out at once when nothing can be lost, and otherwise asks. */
  const app = useApp();

  let isAsking = $state(false);
  const unsent = $derived.by(() => {
    const { waiting, stopped, missing } = app.snapshot;
    return waiting.length + stopped.length + missing;
  });

  async function logOut(mayLose: number): Promise<void> {
    try {
      if (await app.session.logOut(mayLose)) return await goto('/');
      await app.workspace.replica.refresh();
      isAsking = true;
    } catch (error) {
      app.toasts.problem(`You are still logged in. ${storageProblem(error)}`);
    }
  }
</script>

<button
  class="button"
  onclick={() => (app.status.state === 'offline' ? (isAsking = true) : logOut(0))}
>
  Log out
</button>

{#if isAsking}
  <Dialog
    title={unsent ? `${counted(unsent, 'change')} not synced yet` : 'Log out of this device?'}
    onclose={() => (isAsking = false)}
  >
    <p>
      Logging out erases this account’s records from this device.
      {#if unsent}
        The server does not have {unsent === 1 ? 'this change, so it' : 'these changes, so they'} would
        be lost. Wait for a sync, <a href="/sync">see what is waiting</a>, or
        <a href="/export">export a copy</a> first.
      {:else}
        They are all on the server, and you will need a connection to log in and get them back.
      {/if}
    </p>
    <div class="cluster">
      <button class="button primary" onclick={() => (isAsking = false)}>Stay logged in</button>
      <button class="button quiet danger" onclick={() => logOut(unsent)}>
        {unsent ? 'Discard and log out' : 'Log out anyway'}
      </button>
    </div>
  </Dialog>
{/if}
