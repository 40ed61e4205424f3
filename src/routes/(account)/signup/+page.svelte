<script lang="ts">
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { entryAddress } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import Page from '$lib/ui/Page.svelte';
  import AccountForm from '../AccountForm.svelte';
  import { email, newPassword, username } from '../questions';
  import { returnAddress } from '../return-address';

  const app = useApp();
  const invitation = $derived(page.url.searchParams.get('invitation') ?? undefined);

  // The form does not wait for this: the server would give the same reason on sending it.
  let mode = $state<string>();
  app.workspace.client
    .call((api) => api.account.signUpMode.query())
    .then(
      (answer) => (mode = answer),
      () => {}
    );
</script>

<Page
  title="Sign up"
  lead="An account keeps your devices in step. What you have here comes along."
  narrow
>
  {#if mode === 'closed'}
    <p class="note warn" role="status">
      This server takes no new accounts. You can go on using Satchel on this device without one.
    </p>
  {:else if mode === 'invite' && !invitation}
    <p class="note warn" role="status">
      Signing up here takes an invitation. Ask whoever runs this server for a link.
    </p>
  {:else}
    <div class="card padded">
      <AccountForm
        questions={{ username, email, password: newPassword }}
        button="Sign up"
        send={async (answers) => {
          await app.session.signUp({ ...answers, invitation });
          await goto(returnAddress(page.url), { replaceState: true });
          app.toasts.show('A recovery code resets a forgotten password.', {
            label: 'Get one',
            run: () => goto('/account?code')
          });
        }}
      />
    </div>
  {/if}
  <p>Have an account? <a href={entryAddress('/login', page.url)}>Log in instead</a></p>
</Page>
