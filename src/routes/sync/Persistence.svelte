<script lang="ts">
  import { useApp } from '$lib/ui/app.svelte';
  import Section from '$lib/ui/Section.svelte';

  /** Whether the browser has promised not to clear this site's storage. */
  const app = useApp();

  // Plain http has no `navigator.storage`.
  const storage = navigator.storage as StorageManager | undefined;
  let isPersistent = $state.raw(storage?.persisted() ?? Promise.resolve(false));
</script>

<Section title="Storage on this device">
  {#await isPersistent then granted}
    {#if granted}
      <p class="muted">
        Persistent storage is granted: the browser will not clear Satchel’s records by itself.
      </p>
    {:else}
      <p class="muted">
        Persistent storage is not granted, so the browser may clear Satchel’s records when space
        runs short.
        {app.account
          ? 'What is synced would be downloaded again.'
          : 'An account or an export keeps a second copy.'}
        Browsers usually grant it to an installed app.
      </p>
      {#if storage}
        <div>
          <button class="button" onclick={() => (isPersistent = storage.persist())}>
            Ask again
          </button>
        </div>
      {/if}
    {/if}
  {/await}
</Section>
