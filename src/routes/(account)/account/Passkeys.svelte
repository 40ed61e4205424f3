<script lang="ts">
  import KeyRound from '@lucide/svelte/icons/key-round';
  import { useApp } from '$lib/ui/app.svelte';
  import Confirm from '$lib/ui/Confirm.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { attempt } from '../../spaces/requests';
  import AccountForm from '../AccountForm.svelte';
  import Asked from '../Asked.svelte';
  import { addPasskey, passkeyProblem, whyNoPasskeys } from '../passkeys';
  import { name } from '../questions';
  import Entry, { dayOf, lastUse } from './Entry.svelte';

  /** After a new password they are up for review, since they outlive it. */
  const { isReview }: { isReview: boolean } = $props();
  const app = useApp();
  const { client } = app.workspace;
  const whyNot = whyNoPasskeys();

  let list = $state<{ refresh(): Promise<void> }>();
  let renaming = $state.raw<{ id: string; name: string }>();
  let removing = $state.raw<{ id: string; name: string }>();
  let isAdding = $state(false);

  async function add(): Promise<void> {
    if (isAdding) return;
    isAdding = true;
    try {
      await addPasskey(app);
      app.toasts.show('Passkey added.');
      await list?.refresh();
    } catch (error) {
      app.toasts.problem(passkeyProblem(error));
    }
    isAdding = false;
  }

  async function remove(id: string): Promise<void> {
    await client.call((api) => api.passkeys.remove.mutate({ id }));
    await list?.refresh();
  }
</script>

<Section title="Passkeys">
  <Asked bind:this={list} ask={() => client.call((api) => api.passkeys.list.query())}>
    {#snippet children(passkeys)}
      {#if passkeys.length}
        {#if isReview}
          <p class="note warn">These passkeys still log in. Remove any that you do not know.</p>
        {/if}
        <ul class="card divided">
          {#each passkeys as passkey (passkey.id)}
            <Entry
              name={passkey.name}
              details={[`Added ${dayOf(passkey.created)}`, lastUse(passkey.used)]}
            >
              {#snippet children(about)}
                <button
                  class="button"
                  aria-describedby={about}
                  onclick={() => (renaming = passkey)}
                >
                  Rename
                </button>
                <button
                  class="button"
                  aria-describedby={about}
                  onclick={() => (removing = passkey)}
                >
                  Remove
                </button>
              {/snippet}
            </Entry>
          {/each}
        </ul>
      {:else}
        <p class="muted">
          You have none. A passkey logs you in with your face, fingerprint or PIN.
        </p>
      {/if}
      {#if whyNot}<p class="muted">{whyNot}</p>{/if}
      <div>
        <button class="button" disabled={!!whyNot} aria-busy={isAdding} onclick={add}>
          <KeyRound />Add a passkey
        </button>
      </div>
    {/snippet}
  </Asked>
</Section>

{#if renaming}
  {@const { id } = renaming}
  <Dialog title="Rename passkey" onclose={() => (renaming = undefined)}>
    <AccountForm
      questions={{ name: { ...name, start: renaming.name } }}
      button="Save"
      send={async (answers) => {
        await client.call((api) => api.passkeys.rename.mutate({ id, ...answers }));
        await list?.refresh();
        renaming = undefined;
      }}
    />
  </Dialog>
{:else if removing}
  {@const { id } = removing}
  <Confirm
    title="Remove this passkey?"
    action="Remove"
    onconfirm={() => attempt(app, remove(id), 'Passkey removed.')}
    onclose={() => (removing = undefined)}
  >
    <p>
      <b><bdi>{removing.name}</bdi></b> will no longer log in. A device that has used it stays logged
      in until you revoke it.
    </p>
  </Confirm>
{/if}
