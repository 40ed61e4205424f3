<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { localDay } from '$lib/model/calendar';
  import { ROLES, type Role } from '$lib/model/roles';
  import type { Member, SharedSpace } from '$lib/model/roster';
  import { capitalised } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import Confirm from '$lib/ui/Confirm.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { attempt, change } from '../requests';
  import { endOf, untilInWords, withArticle } from '../roles';
  import LastDay from './LastDay.svelte';

  const { space }: { space: SharedSpace } = $props();
  const app = useApp();

  let removing = $state.raw<Member>();
  let term = $state<{ account: string; name: string; day: string }>();
  let lastDayInput = $state<LastDay>();

  async function setRole(member: Member, select: HTMLSelectElement): Promise<void> {
    const input = { space: space.id, account: member.id, role: select.value as Role };
    const work = change(app, (spaces) => spaces.setRole.mutate(input));
    const done = `${member.name} is now ${withArticle(input.role)}.`;
    if (!(await attempt(app, work, done))) select.value = member.role;
  }

  function openTerm({ id: account, name, until }: Member): void {
    term = { account, name, day: until ? localDay(new Date(until - 1)) : '' };
  }

  async function saveTerm(account: string, day: string): Promise<void> {
    if (!lastDayInput?.check()) return;
    const input = { space: space.id, account, until: day ? endOf(day) : undefined };
    const work = change(app, (spaces) => spaces.setRole.mutate({ ...input, role: 'carer' }));
    term = undefined;
    await attempt(app, work, 'Saved.');
  }

  function remove({ id: account, name }: Member): void {
    const work = change(app, (spaces) => spaces.remove.mutate({ space: space.id, account }));
    void attempt(app, work, `Removed ${name}.`);
  }
</script>

<Section title="Members">
  <ul class="card divided">
    {#each space.members as member (member.id)}
      {@const { id, name, username, role } = member}
      {@const isMe = id === app.account?.id}
      <li>
        <p>
          <b><bdi>{name}</bdi></b>{isMe ? ' (you)' : ''}
          {#if name !== username}<br /><small>{username}</small>{/if}
          {#if role === 'carer' && space.role === 'admin'}
            <br /><button
              class="term"
              aria-label="End date of {name}:{untilInWords(member) || ' no end date'}"
              onclick={() => openTerm(member)}
            >
              {untilInWords(member) || 'no end date'}
            </button>
          {:else if member.until}<br /><small>{untilInWords(member)}</small>{/if}
        </p>
        {#if space.role === 'admin' && id !== space.owner && !isMe}
          <select
            aria-label="Role of {name}"
            value={role}
            onchange={({ currentTarget }) => setRole(member, currentTarget)}
          >
            {#each ROLES as one (one)}<option value={one}>{capitalised(one)}</option>{/each}
          </select>
          <button
            class="icon-button"
            title="Remove"
            aria-label="Remove {name}"
            onclick={() => (removing = member)}
          >
            <X />
          </button>
        {:else}
          <span class="muted">{id === space.owner ? 'Owner' : capitalised(role)}</span>
        {/if}
      </li>
    {/each}
  </ul>
</Section>

{#if term}
  {@const { account, name, day } = term}
  <Dialog title="How long {name} stays" onclose={() => (term = undefined)}>
    <LastDay bind:this={lastDayInput} bind:day={term.day} />
    <div><button class="button primary" onclick={() => saveTerm(account, day)}>Save</button></div>
  </Dialog>
{/if}

{#if removing}
  {@const member = removing}
  <Confirm
    title="Remove {member.name}?"
    action="Remove"
    onconfirm={() => remove(member)}
    onclose={() => (removing = undefined)}
  >
    <p>
      Their devices drop this space when they next connect. What they added stays, and the
      invitations made so far will not let them back in.
    </p>
  </Confirm>
{/if}

<style>
  li {
    display: flex;
    align-items: center;
    gap: var(--s1);
    min-height: 4rem;
    padding: var(--s2) var(--s1) var(--s2) var(--s4);
  }

  li p {
    flex: 1;
    line-height: 1.25;
  }

  .term {
    min-height: 1.75rem;
    color: var(--accent);
    font-size: var(--small);
    text-decoration: underline;
  }

  select {
    width: 8.75rem;
  }

  span {
    padding-inline: var(--s3);
  }
</style>
