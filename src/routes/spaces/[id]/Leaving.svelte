<script lang="ts">
  import { goto } from '$app/navigation';
  import type { SharedSpace } from '$lib/model/roster';
  import { useApp } from '$lib/ui/app.svelte';
  import Confirm from '$lib/ui/Confirm.svelte';
  import Labelled from '$lib/ui/form/Labelled.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { ask, attempt, change, type Request } from '../requests';

  /** The ways out of a space: leaving it or, for its owner, handing it over or deleting it. */
  const { space }: { space: SharedSpace } = $props();
  const app = useApp();

  let asking = $state<'leave' | 'hand over' | 'delete'>();
  let picked = $state<string>();

  const me = $derived(app.account?.id ?? '');
  const others = $derived(space.members.filter(({ id }) => id !== me));
  const onclose = (): void => (asking = undefined);

  /** Leaves the page before the space goes from under it. */
  function depart(request: Request<void>, done: string): void {
    const { spaces } = app.session;
    const work = ask(app, request).then(async () => {
      await goto('/spaces');
      await spaces.switchTo(spaces.personal);
      await spaces.connection.roster.refresh();
    });
    void attempt(app, work, done);
  }

  function handOver(): void {
    const input = { space: space.id, account: picked ?? '' };
    void attempt(
      app,
      change(app, (api) => api.handOver.mutate(input)),
      'Handed over.'
    );
  }
</script>

<Section title="Leaving">
  {#if space.owner === me}
    <p class="muted">The space uses your account’s storage. To leave it, first hand it over.</p>
    <div class="cluster">
      {#if others.length}
        <button class="button" onclick={() => (asking = 'hand over')}>Hand over</button>
      {/if}
      <button class="button" onclick={() => (asking = 'delete')}>Delete space</button>
    </div>
  {:else}
    <div><button class="button" onclick={() => (asking = 'leave')}>Leave space</button></div>
  {/if}
</Section>

{#if asking === 'leave'}
  <Confirm
    title="Leave {space.name}?"
    action="Leave"
    onconfirm={() =>
      depart((api) => api.remove.mutate({ space: space.id, account: me }), 'You have left.')}
    {onclose}
  >
    <p>
      Your devices drop its records, and what you added stays with the others. To come back, you
      will need a new invitation.
    </p>
  </Confirm>
{:else if asking === 'hand over'}
  <Confirm title="Hand over {space.name}?" action="Hand over" onconfirm={handOver} {onclose}>
    <Labelled label="New owner">
      {#snippet children(ties)}
        <select {...ties} bind:value={picked}>
          {#each others as { id, name, username } (id)}
            <option value={id}>{name === username ? name : `${name} (${username})`}</option>
          {/each}
        </select>
      {/snippet}
    </Labelled>
    <p>You stay an admin. The space then uses their storage, and only they can delete it.</p>
  </Confirm>
{:else if asking === 'delete'}
  <Confirm
    title="Delete {space.name}?"
    action="Delete for good"
    onconfirm={() =>
      depart((api) => api.delete.mutate({ space: space.id }), 'The space has been deleted.')}
    {onclose}
  >
    <p>
      Its records are erased from the server and from every member’s devices. This cannot be undone.
      <a href="/spaces/{space.id}/open?next=/export">Export them first</a> to keep a copy.
    </p>
  </Confirm>
{/if}
