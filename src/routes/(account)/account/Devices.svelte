<script lang="ts">
  import type { SignedInDevice } from '$lib/model/protocol';
  import { useApp } from '$lib/ui/app.svelte';

  const app = useApp();
  const { client } = app.workspace;

  const list = (): Promise<SignedInDevice[]> => client.call((api) => api.account.devices.query());
  let devices = $state.raw(list());

  function revoke({ id }: SignedInDevice): void {
    devices = client.call((api) => api.account.revoke.mutate({ id })).then(list);
  }
</script>

{#await devices}
  <p class="note muted">Asking the server…</p>
{:then devices}
  <ul class="card divided">
    {#each devices as device (device.id)}
      <li class="cluster apart">
        <p id="device-{device.id}">
          <span class="label">{device.name}</span><br />
          <small>
            {device.current
              ? 'This device'
              : `Last opened ${new Date(device.seen).toLocaleDateString(undefined, { dateStyle: 'medium' })}`}
          </small>
        </p>
        {#if !device.current}
          <button
            class="button"
            aria-describedby="device-{device.id}"
            onclick={() => revoke(device)}
          >
            Revoke
          </button>
        {/if}
      </li>
    {/each}
  </ul>
{:catch error}
  <div class="note cluster apart">
    {error.message}
    <button class="button" onclick={() => (devices = list())}>Try again</button>
  </div>
{/await}

<style>
  li {
    padding: var(--s3) var(--s4);
  }
</style>
