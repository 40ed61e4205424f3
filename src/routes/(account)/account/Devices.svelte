<script lang="ts">
  import QrCode from '@lucide/svelte/icons/qr-code';
  import type { SignedInDevice } from '$lib/model/protocol';
  import { useApp } from '$lib/ui/app.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { attempt } from '../../spaces/requests';
  import Asked from '../Asked.svelte';
  import AddDevice from './AddDevice.svelte';
  import Entry, { dayOf } from './Entry.svelte';

  const app = useApp();
  const { client } = app.workspace;

  let list = $state<Asked<SignedInDevice[]>>();
  let isAdding = $state(false);

  async function revoke(id: string): Promise<void> {
    await client.call((api) => api.account.revoke.mutate({ id }));
    await list?.refresh();
  }

  function close(): void {
    isAdding = false;
    void list?.refresh();
  }
</script>

<Section title="Signed-in devices">
  <Asked bind:this={list} ask={() => client.call((api) => api.account.devices.query())}>
    {#snippet children(devices)}
      <ul class="card divided">
        {#each devices as { id, name, seen, current } (id)}
          <Entry {name} details={[current ? 'This device' : `Last opened ${dayOf(seen)}`]}>
            {#snippet children(about)}
              {#if !current}
                <button
                  class="button"
                  aria-describedby={about}
                  onclick={() => attempt(app, revoke(id))}
                >
                  Revoke
                </button>
              {/if}
            {/snippet}
          </Entry>
        {/each}
      </ul>
      <div>
        <button class="button" onclick={() => (isAdding = true)}><QrCode />Add a device</button>
      </div>
    {/snippet}
  </Asked>
</Section>

{#if isAdding}<AddDevice onclose={close} />{/if}
