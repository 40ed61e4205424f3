<script lang="ts">
  import { untrack } from 'svelte';
  import { ROLES, type Role } from '$lib/model/roles';
  import { asMeant, type Invitation, type SharedSpace } from '$lib/model/roster';
  import { capitalised, counted } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import Labelled from '$lib/ui/form/Labelled.svelte';
  import Section from '$lib/ui/Section.svelte';
  import LinkBox from '$lib/ui/sharing/LinkBox.svelte';
  import { ask, attempt, inWords } from '../requests';
  import { endOf, RIGHTS, untilInWords, withArticle } from '../roles';
  import LastDay from './LastDay.svelte';

  const props: { space: SharedSpace } = $props();
  const app = useApp();
  const space = untrack(() => props.space.id);

  let role = $state<Role>('editor');
  let days = $state(7);
  let lastDay = $state('');
  let lastDayInput = $state<LastDay>();
  /** The server keeps no link's secret, so only the latest can be shown. */
  let made = $state.raw<{ id: string; token: string }>();

  const list = (): Promise<Invitation[]> => ask(app, (api) => api.invitations.query({ space }));
  let open = $state.raw(list());

  async function invite(): Promise<void> {
    if (lastDayInput && !lastDayInput.check()) return;
    const until = role === 'carer' && lastDay ? endOf(lastDay) : undefined;
    made = await ask(app, (api) => api.invite.mutate({ space, role, days, until }));
    open = list();
  }

  async function revoke(id: string): Promise<void> {
    await ask(app, (api) => api.revoke.mutate({ space, id }));
    if (made?.id === id) made = undefined;
    open = list();
  }

  const until = (time: number): string =>
    new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
</script>

<Section title="Invitations">
  <div class="card padded stack">
    <div class="choices">
      <Labelled label="Role">
        {#snippet children(ties)}
          <select {...ties} bind:value={role}>
            {#each ROLES as one (one)}<option value={one}>{capitalised(one)}</option>{/each}
          </select>
        {/snippet}
      </Labelled>
      <Labelled label="Expires in">
        {#snippet children(ties)}
          <select {...ties} bind:value={days}>
            {#each [1, 7, 30] as one (one)}<option value={one}>{counted(one, 'day')}</option>{/each}
          </select>
        {/snippet}
      </Labelled>
    </div>
    <p class="muted">{capitalised(withArticle(role))} {RIGHTS[role]}.</p>
    {#if role === 'carer'}<LastDay bind:this={lastDayInput} bind:day={lastDay} />{/if}
    <div>
      <button class="button primary" onclick={() => attempt(app, invite())}>
        Create invitation
      </button>
    </div>
    {#if made}
      <div class="note stack" role="status">
        <p>Anyone with this link can join. Pass it on now: it is shown only once.</p>
        <LinkBox
          label="Invitation link"
          title="Join {props.space.name} on Satchel"
          address="/spaces/join?invitation={made.token}"
        />
      </div>
    {/if}
  </div>

  {#await open then invitations}
    {#if invitations.length}
      <ul class="card divided">
        {#each invitations.map(asMeant) as invitation (invitation.id)}
          {@const { id, role, expires } = invitation}
          <li class="cluster apart">
            <p id="invitation-{id}">
              <span class="label">
                Link for {role}s{invitation.until ? ' who stay' : ''}{untilInWords(invitation)}
              </span><br /><small>
                Until {until(expires)}
              </small>
            </p>
            <button
              class="button"
              aria-describedby="invitation-{id}"
              onclick={() => attempt(app, revoke(id), 'Revoked.')}
            >
              Revoke
            </button>
          </li>
        {/each}
      </ul>
    {/if}
  {:catch error}
    <div class="note cluster apart">
      {inWords(error)}
      <button class="button" onclick={() => (open = list())}>Try again</button>
    </div>
  {/await}
</Section>

<style>
  .choices {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--s3);
  }

  li {
    padding: var(--s3) var(--s4);
  }
</style>
