<script lang="ts">
  import { goto } from '$app/navigation';
  import { forgetSpace } from '$lib/device/store/roster';
  import type { SharedSpace } from '$lib/model/roster';
  import { useApp } from '$lib/ui/app.svelte';
  import Confirm from '$lib/ui/Confirm.svelte';
  import { attempt, change } from '../requests';

  /** A space that this device has, and that a restored server does not have the account in. */
  const { space }: { space: SharedSpace } = $props();
  const app = useApp();

  const isOwner = $derived(space.owner === app.account?.id);
  let isForgetting = $state(false);

  function makeAgain(): void {
    const work = change(app, (api) => api.create.mutate({ space: space.id, name: space.name }));
    void attempt(app, work, 'The space is back. Invite its members again.');
  }

  async function forget(id: string): Promise<void> {
    const { connection } = app.workspace;
    await goto('/spaces');
    await forgetSpace(connection.store, id);
    connection.broadcast();
    await connection.roster.read();
  }
</script>

<div class="note warn stack">
  <p>
    The server does not know you in this space, as after a restore from an older backup. This device
    keeps its records and your changes.
    {isOwner
      ? 'If the backup is older than the space, make it again, and they go back to the server.'
      : 'Ask an admin for a new invitation, and they sync again.'}
  </p>
  <div class="cluster">
    {#if isOwner}<button class="button primary" onclick={makeAgain}>Make it again</button>{/if}
    <a class="button" href="/spaces/{space.id}/open?next=/export">Export a copy</a>
    <button class="button" onclick={() => (isForgetting = true)}>Forget it</button>
  </div>
</div>

{#if isForgetting}
  <Confirm
    title="Forget {space.name}?"
    action="Forget it"
    onconfirm={() => attempt(app, forget(space.id))}
    onclose={() => (isForgetting = false)}
  >
    <p>
      This device’s copy, which may be the last one, is erased with any changes that are waiting.
    </p>
  </Confirm>
{/if}
