<script lang="ts">
  import { goto } from '$app/navigation';
  import { navigating, page } from '$app/state';
  import { entryAddress } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import Page from '$lib/ui/Page.svelte';
  import AccountForm from '../AccountForm.svelte';
  import { accountName, password } from '../questions';
  import { returnAddress } from '../return-address';
  import PasskeyLogin from './PasskeyLogin.svelte';

  const app = useApp();

  const goOn = (): Promise<void> => goto(returnAddress(page.url), { replaceState: true });

  // The login that was asked for may come from another tab, or from a cookie that outlived storage.
  $effect(() => {
    if (app.status.state !== 'synced' || navigating.to || !page.url.searchParams.has('next'))
      return;
    void goOn();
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
          ...accountName,
          autocomplete: 'username webauthn',
          start: app.account?.username
        },
        password
      }}
      button="Log in"
      send={async (answers) => {
        await app.session.logIn(answers);
        await goOn();
      }}
    />
  </div>
  <PasskeyLogin onlogin={goOn} />
  <div class="stack" style:--gap="var(--s2)">
    <p>New here? <a href={entryAddress('/signup', page.url)}>Sign up instead</a></p>
    <p class="muted">
      Forgot your password? <a href="/recover">Use your recovery code</a>, or ask this server’s
      operator.
    </p>
    <p class="muted">Logged in elsewhere? <a href="/add-device">Scan a QR code</a></p>
  </div>
</Page>
