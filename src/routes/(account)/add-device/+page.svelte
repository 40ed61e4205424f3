<script lang="ts">
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { useApp } from '$lib/ui/app.svelte';
  import Page from '$lib/ui/Page.svelte';
  import { inWords } from '../../spaces/requests';
  import Asked from '../Asked.svelte';
  import MatchingCode from '../MatchingCode.svelte';
  import { poll } from '../poll';

  const app = useApp();
  const { client } = app.workspace;
  const token = page.url.searchParams.get('link');

  let claimed = $state.raw<{ claim: string; code: string }>();
  let problem = $state<string>();
  let isBusy = $state(false);

  function fail(error: unknown): void {
    [claimed, problem, isBusy] = [undefined, inWords(error), false];
  }

  async function ask(token: string): Promise<void> {
    [problem, isBusy] = [undefined, true];
    claimed = await client.call((api) => api.deviceLinks.claim.mutate({ token }));
  }

  async function logIn(claim: string): Promise<void> {
    await app.session.enter((nobody) =>
      nobody.call((api) => api.deviceLinks.logIn.mutate({ claim }))
    );
    await goto('/', { replaceState: true });
  }

  $effect(() => {
    if (!claimed) return;
    const { claim } = claimed;
    return poll(
      () => client.call((api) => api.deviceLinks.isConfirmed.mutate({ claim })),
      (isConfirmed) => isConfirmed && logIn(claim),
      fail
    );
  });
</script>

<Page title="Add this device" narrow>
  {#if !token}
    <p>
      On a device that is logged in, open Account and press “Add a device”. Then scan its code with
      this one’s camera.
    </p>
  {:else}
    <Asked ask={() => client.call((api) => api.deviceLinks.username.mutate({ token }))}>
      {#snippet children(username)}
        <div class="card padded stack" aria-live="polite">
          {#if claimed}
            <p>Now confirm on the other device. It shows the same number.</p>
            <MatchingCode code={claimed.code} />
          {:else}
            <p>
              Go on only if <b>{username}</b> is your own account: the records on this device may be added
              to it.
            </p>
            {#if problem}<p class="note bad" role="alert">{problem}</p>{/if}
            <div>
              <button
                class="button primary"
                disabled={isBusy}
                onclick={() => ask(token).catch(fail)}
              >
                Log in as {username}
              </button>
            </div>
          {/if}
        </div>
      {/snippet}
    </Asked>
  {/if}
  <p><a href="/login">Log in another way</a></p>
</Page>
