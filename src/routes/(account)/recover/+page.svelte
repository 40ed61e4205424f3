<script lang="ts">
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import type { Session } from '$lib/device/browser/session';
  import { useApp } from '$lib/ui/app.svelte';
  import Page from '$lib/ui/Page.svelte';
  import AccountForm from '../AccountForm.svelte';
  import Asked from '../Asked.svelte';
  import * as questions from '../questions';

  const app = useApp();
  const link = $derived(page.url.searchParams.get('link'));
  const newPassword = { ...questions.newPassword, label: 'New password' };

  async function reset(ask: Parameters<Session['enter']>[0]): Promise<void> {
    await app.session.enter(ask);
    await goto('/account?reset', { replaceState: true });
  }
</script>

<Page
  title="Set a new password"
  lead="Your records stay, and so do changes that wait on your devices."
  narrow
>
  {#if link}
    <Asked
      ask={() => app.workspace.client.call((api) => api.recovery.usernameOfLink.mutate({ link }))}
    >
      {#snippet children(username)}
        <div class="card padded stack">
          <p>This link is for the account <b>{username}</b>.</p>
          <!-- Tells a password manager whose password it is. -->
          <input hidden readonly autocomplete="username" value={username} />
          <AccountForm
            questions={{ newPassword }}
            button="Reset password"
            send={(answers) =>
              reset((client) =>
                client.call((api) => api.recovery.resetByLink.mutate({ link, ...answers }))
              )}
          />
        </div>
      {/snippet}
    </Asked>
  {:else}
    <div class="card padded">
      <AccountForm
        questions={{
          name: { ...questions.accountName, start: app.account?.username },
          code: { label: 'Recovery code', autocomplete: 'one-time-code' },
          newPassword
        }}
        button="Reset password"
        send={(answers) =>
          reset((client) => client.call((api) => api.recovery.resetByCode.mutate(answers)))}
      />
    </div>
    <p class="muted">No code? Ask this server’s operator for a link. Satchel sends no email.</p>
  {/if}
  <p><a href="/login">Log in instead</a></p>
</Page>
