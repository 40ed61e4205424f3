<script lang="ts">
  import { useApp } from '$lib/ui/app.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { attempt } from '../../spaces/requests';
  import Asked from '../Asked.svelte';
  import Entry, { dayOf, lastUse } from './Entry.svelte';
  import NewToken from './NewToken.svelte';

  const app = useApp();
  const { client } = app.workspace;

  let list = $state<{ refresh(): Promise<void> }>();
  let isMaking = $state(false);

  const spaces = $derived([
    { id: app.account?.space ?? '', name: 'Personal' },
    ...app.session.spaces.shared.filter(({ lost }) => !lost)
  ]);

  const reachOf = (space: string | null): string =>
    space
      ? (spaces.find(({ id }) => id === space)?.name ?? 'A space that you have left')
      : 'All spaces';

  const endOf = (time: number | null): string =>
    time ? `${time > Date.now() ? 'Ends' : 'Ended'} ${dayOf(time)}` : 'No end';

  async function revoke(id: string): Promise<void> {
    await client.call((api) => api.tokens.revoke.mutate({ id }));
    await list?.refresh();
  }
</script>

<Section title="API tokens">
  <Asked bind:this={list} ask={() => client.call((api) => api.tokens.list.query())}>
    {#snippet children(tokens)}
      {#if tokens.length}
        <ul class="card divided">
          {#each tokens as { id, name, readOnly, space, expires, used } (id)}
            {@const access = readOnly ? 'Read-only' : 'Reads and writes'}
            <Entry
              {name}
              details={[`${access} · ${reachOf(space)} · ${endOf(expires)}`, lastUse(used)]}
            >
              {#snippet children(about)}
                <button
                  class="button"
                  aria-describedby={about}
                  onclick={() => attempt(app, revoke(id), 'The token no longer works.')}
                >
                  Revoke
                </button>
              {/snippet}
            </Entry>
          {/each}
        </ul>
      {:else}
        <p class="muted">A token lets a script of yours read or write your records.</p>
      {/if}
      <div><button class="button" onclick={() => (isMaking = true)}>Make a token</button></div>
    {/snippet}
  </Asked>
</Section>

{#if isMaking}
  <NewToken {spaces} onmade={() => void list?.refresh()} onclose={() => (isMaking = false)} />
{/if}
