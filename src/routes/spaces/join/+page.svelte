<script lang="ts">
  import Users from '@lucide/svelte/icons/users-round';
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { asMeant } from '$lib/model/roster';
  import { entryAddress } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import Empty from '$lib/ui/Empty.svelte';
  import Page from '$lib/ui/Page.svelte';
  import { ask, attempt, change, inWords } from '../requests';
  import { RIGHTS, untilInWords, withArticle } from '../roles';

  const app = useApp();
  const token = page.url.searchParams.get('invitation') ?? '';

  let tries = $state(0);

  async function join(): Promise<void> {
    const space = await change(app, (spaces) => spaces.join.mutate({ token }));
    await goto(`/spaces/${space}/open`, { replaceState: true });
  }
</script>

<Page title="Invitation" narrow>
  {#key tries}
    {#await ask(app, (spaces) => spaces.offer.mutate({ token }))}
      <p class="note muted">Asking the server…</p>
    {:then offer}
      {@const { space, name, role, inviter } = asMeant(offer)}
      <Empty
        icon={Users}
        title="Join {name}"
        text="{inviter} invites you as {withArticle(role)}{untilInWords(offer)}, who {RIGHTS[
          role
        ]}. Its members will see your name, and nothing of your personal space."
      >
        {#if !app.account}
          <a class="button primary" href={entryAddress('/signup', page.url)}>Sign up to join</a>
          <a class="button" href={entryAddress('/login', page.url)}>Log in to join</a>
        {:else if app.session.spaces.shared.some(({ id, lost }) => id === space && !lost)}
          <a class="button primary" href="/spaces/{space}/open">You are in it. Open it</a>
        {:else}
          <button class="button primary" onclick={() => attempt(app, join())}>Join</button>
        {/if}
      </Empty>
    {:catch error}
      <div class="note bad cluster apart" role="alert">
        {inWords(error)}
        {#if error.kind !== 'server'}
          <button class="button" onclick={() => tries++}>Try again</button>
        {/if}
      </div>
    {/await}
  {/key}
</Page>
