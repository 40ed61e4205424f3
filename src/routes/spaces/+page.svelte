<script lang="ts">
  import User from '@lucide/svelte/icons/user-round';
  import Users from '@lucide/svelte/icons/users-round';
  import { v4 as randomId } from 'uuid';
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { capitalised, counted } from '$lib/model/text';
  import { entryAddress } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import Empty from '$lib/ui/Empty.svelte';
  import Page from '$lib/ui/Page.svelte';
  import Section from '$lib/ui/Section.svelte';
  import AccountForm from '../(account)/AccountForm.svelte';
  import { change } from './requests';

  const app = useApp();

  /** The same for every try, so that one whose answer was lost makes no second space. */
  const space = randomId();

  const shared = $derived(app.session.spaces.shared);
  const ABOUT = 'A shared space holds the records of a household or a group, apart from your own.';

  async function create({ name }: { name: string }): Promise<void> {
    await change(app, (spaces) => spaces.create.mutate({ space, name }));
    await goto(`/spaces/${space}`);
    await app.session.spaces.switchTo(space);
  }
</script>

{#snippet opener(id: string)}
  {#if app.workspace.replica.space === id}
    <small class="here">You are here</small>
  {:else}
    <a class="button" href="/spaces/{id}/open" aria-describedby="space-{id}">Open</a>
  {/if}
{/snippet}

<Page title="Spaces" lead={app.account && ABOUT} narrow>
  {#if app.account}
    {#if shared.length}
      <ul class="card divided">
        <li>
          <User />
          <p id="space-{app.account.space}"><b>Personal</b><br /><small>Only you</small></p>
          {@render opener(app.account.space)}
        </li>
        {#each shared as { id, name, role, members, lost } (id)}
          <li>
            <Users />
            <p>
              <a id="space-{id}" href="/spaces/{id}"><b><bdi>{name}</bdi></b></a><br />
              <small>
                {lost
                  ? 'Not syncing'
                  : `${capitalised(role)} · ${counted(members.length, 'member')}`}
              </small>
            </p>
            {@render opener(id)}
          </li>
        {/each}
      </ul>
    {/if}
    <Section title="New space">
      <div class="card padded">
        <AccountForm
          questions={{
            name: { label: 'Name', autocomplete: 'off', hint: 'Such as Home, or Choir.' }
          }}
          button="Create space"
          send={create}
        />
      </div>
      <p class="muted">To join someone else’s, open the invitation link that they send you.</p>
    </Section>
  {:else}
    <Empty icon={Users} title="Sharing takes an account" text={ABOUT}>
      <a class="button primary" href={entryAddress('/signup', page.url)}>Sign up to share</a>
      <a class="button" href={entryAddress('/login', page.url)}>I have an account</a>
    </Empty>
  {/if}
</Page>

<style>
  li {
    display: flex;
    align-items: center;
    gap: var(--s4);
    padding: var(--s3) var(--s4);
  }

  li p {
    flex: 1;
  }

  .here {
    flex: none;
    color: var(--good);
    font-weight: 600;
  }
</style>
