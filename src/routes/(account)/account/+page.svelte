<script lang="ts">
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { credentialProblem } from '$lib/model/credentials';
  import { entryAddress } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import Page from '$lib/ui/Page.svelte';
  import Section from '$lib/ui/Section.svelte';
  import AccountForm from '../AccountForm.svelte';
  import { email, newPassword, password, username } from '../questions';
  import Devices from './Devices.svelte';
  import LogOut from './LogOut.svelte';
  import Passkeys from './Passkeys.svelte';
  import RecoveryCode from './RecoveryCode.svelte';
  import Tokens from './Tokens.svelte';

  const app = useApp();
  const { client } = app.workspace;

  let passwordChanges = $state(0);
  let isDeleting = $state(false);
  const wasReset = page.url.searchParams.has('reset');
</script>

{#snippet waysIn()}
  <Passkeys isReview={wasReset || passwordChanges > 0} />
  <RecoveryCode />
{/snippet}

{#if app.account}
  {@const { account } = app}
  <Page title="Account" lead="Logged in as {account.displayName || account.username}" narrow>
    {#snippet actions()}<LogOut />{/snippet}

    {#if app.session.spaces.isAccountDeleted}
      <p class="note warn">
        This account has been deleted. <a href="/export">Export a copy</a> before you log out.
      </p>
    {:else if app.status.state === 'signed-out'}
      <p class="note warn">
        Your login has ended. <a href={entryAddress('/login', page.url)}>Log in again</a>
      </p>
    {/if}

    {#if wasReset}
      <p class="note" role="status">
        Your password has been reset. Your other devices are logged out, and keep their unsent
        changes until you log in there. Any tokens, recovery code and calendar link have ended.
      </p>
      {@render waysIn()}
    {/if}

    <Section title="Profile">
      <div class="card padded">
        <AccountForm
          questions={{
            displayName: {
              label: 'Display name',
              autocomplete: 'name',
              start: account.displayName,
              check: credentialProblem.displayName
            },
            username: { ...username, start: account.username },
            email: { ...email, start: account.email }
          }}
          button="Save"
          send={async (profile) => {
            await app.session.amend({
              account: await client.call((api) => api.account.update.mutate(profile))
            });
            app.toasts.show('Profile saved.');
          }}
        />
      </div>
    </Section>

    {#if app.session.publishing}
      <p class="muted">
        Anyone can read <a href="/u/{account.username}" data-sveltekit-reload>
          what you have published
        </a>, and <a href="/explore" data-sveltekit-reload>explore</a> what others have.
      </p>
    {/if}

    <Section title="Password">
      <div class="card padded">
        <AccountForm
          questions={{
            password: { ...password, label: 'Current password' },
            newPassword: { ...newPassword, label: 'New password' }
          }}
          button="Change password"
          send={async (passwords) => {
            await client.call((api) => api.account.changePassword.mutate(passwords));
            passwordChanges++;
            app.toasts.show('Password changed. Your other devices are logged out.');
          }}
        />
      </div>
    </Section>

    {#if !wasReset}{@render waysIn()}{/if}
    {#key passwordChanges}<Devices />{/key}
    <Tokens />

    <Section title="Leaving">
      <p class="muted">
        Deleting the account erases all of its records from the server.
        <a href="/export">Export them first</a> to keep a copy.
      </p>
      <div><button class="button" onclick={() => (isDeleting = true)}>Delete account</button></div>
    </Section>
  </Page>

  {#if isDeleting}
    <Dialog title="Delete this account?" onclose={() => (isDeleting = false)}>
      <p>Its records are erased from the server and from your devices. This cannot be undone.</p>
      {#if app.session.spaces.shared.length}
        <p class="muted">
          What you added to shared spaces stays there without your name, except signed records that
          only you could change. Delete anything anonymous first. A space that you own goes to
          another member.
        </p>
      {/if}
      <AccountForm
        questions={{ password }}
        button="Delete for good"
        danger
        send={async (proof) => {
          await client.call((api) => api.account.delete.mutate(proof));
          await app.session.logOut(Infinity);
          await goto('/');
          app.toasts.show('The account has been deleted.');
        }}
      />
    </Dialog>
  {/if}
{:else}
  <Page title="Account" narrow>
    <p>This device is logged out. <a href={entryAddress('/login', page.url)}>Log in again</a></p>
  </Page>
{/if}
