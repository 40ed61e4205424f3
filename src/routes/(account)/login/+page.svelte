<script lang="ts">
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { entryAddress, returnAddress } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import Page from '$lib/ui/Page.svelte';
  import AccountForm from '../AccountForm.svelte';
  import { password } from '../questions';

  const app = useApp();
</script>

<Page title="Log in" lead="Bring your records to this device." narrow>
  {#if app.account && app.snapshot.waiting.length}
    <p class="note">
      Changes by <b>{app.account.username}</b> are waiting on this device. They are sent when that account
      logs in here, and no other account sees them.
    </p>
  {/if}
  <div class="card padded">
    <AccountForm
      questions={{
        name: {
          label: 'Username or email',
          autocomplete: 'username',
          start: app.account?.username
        },
        password
      }}
      button="Log in"
      send={async (answers) => {
        await app.session.logIn(answers);
        await goto(returnAddress(page.url), { replaceState: true });
      }}
    />
  </div>
  <div class="stack" style:--gap="var(--s2)">
    <p>New here? <a href={entryAddress('/signup', page.url)}>Sign up instead</a></p>
    <p class="muted">
      Forgot your password? Ask this server’s operator to reset it. Satchel sends no email.
    </p>
  </div>
</Page>
