<script lang="ts">
  import { page } from '$app/state';
  import { useApp } from '$lib/ui/app.svelte';
  import Page from '$lib/ui/Page.svelte';
  import Section from '$lib/ui/Section.svelte';
  import AccountForm from '../../(account)/AccountForm.svelte';
  import NoSpace from '../NoSpace.svelte';
  import { change } from '../requests';
  import { untilInWords, withArticle } from '../roles';
  import Invitations from './Invitations.svelte';
  import Leaving from './Leaving.svelte';
  import Lost from './Lost.svelte';
  import Members from './Members.svelte';

  const app = useApp();

  const space = $derived(app.session.spaces.shared.find(({ id }) => id === page.params.id));
</script>

{#if space}
  {@const { id, name, role, owner } = space}
  <Page
    title={name}
    lead="Shared space · You are {owner === app.account?.id
      ? 'its owner'
      : withArticle(role)}{untilInWords(space)}"
    back={{ href: '/spaces', label: 'Spaces' }}
    narrow
  >
    {#snippet actions()}<a class="button soft" href="/spaces/{id}/open">Open</a>{/snippet}
    {#if space.lost}
      <Lost {space} />
    {:else}
      <Members {space} />
      {#if role === 'admin'}
        {#key id}
          <Invitations {space} />
          <Section title="Name">
            <div class="card padded">
              <AccountForm
                questions={{ name: { label: 'Name', autocomplete: 'off', start: name } }}
                button="Rename"
                send={async (answers) => {
                  await change(app, (spaces) => spaces.rename.mutate({ space: id, ...answers }));
                  app.toasts.show('Renamed.');
                }}
              />
            </div>
          </Section>
        {/key}
      {/if}
      <Leaving {space} />
    {/if}
  </Page>
{:else}
  <NoSpace />
{/if}
