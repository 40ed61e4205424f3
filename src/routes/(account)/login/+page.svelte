<script lang="ts">
  import { goto } from '$app/navigation';
  import { navigating, page } from '$app/state';
  import { entryAddress } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import Page from '$lib/ui/Page.svelte';
  import AccountForm from '../AccountForm.svelte';
  import { password } from '../questions';
  import { returnAddress } from '../return-address';

  const app = useApp();

  // The login that was asked for may come from another tab, or from a cookie that outlived storage.
  $effect(() => {
    if (app.status.state !== 'synced' || navigating.to || !page.url.searchParams.has('next'))
      return;
    void goto(returnAddress(page.url), { replaceState: true });
  });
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
