<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { page } from '$app/state';
  import { useApp } from '$lib/ui/app.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import { download } from '$lib/ui/download';
  import Section from '$lib/ui/Section.svelte';
  import AccountForm from '../AccountForm.svelte';
  import Asked from '../Asked.svelte';
  import { password } from '../questions';
  import { dayOf } from './Entry.svelte';
  import Secret from './Secret.svelte';

  const app = useApp();
  const { client } = app.workspace;

  let status = $state<Asked<number | null>>();
  let isOpen = $state(page.url.searchParams.has('code'));
  let code = $state<string>();

  function close(): void {
    [isOpen, code] = [false, undefined];
  }

  function save(): void {
    const lines = [
      `Recovery code of ${app.account?.username}`,
      code,
      `It works once, at ${location.origin}/recover`
    ];
    download('Satchel recovery code.txt', 'text/plain', `${lines.join('\n\n')}\n`);
  }
</script>

<Section title="Recovery">
  <Asked bind:this={status} ask={() => client.call((api) => api.recovery.codeMade.query())}>
    {#snippet children(made)}
      {#if made}
        <p class="muted">You made a code on {dayOf(made)}. A new one takes its place.</p>
      {:else}
        <p class="note warn">
          Satchel sends no email. Without a code, only this server’s operator can reset a forgotten
          password.
        </p>
      {/if}
      <div>
        <button class="button" onclick={() => (isOpen = true)}>Make a recovery code</button>
      </div>
    {/snippet}
  </Asked>
</Section>

{#if isOpen}
  <Dialog title={code ? 'Keep this code safe' : 'Confirm that it is you'} onclose={close}>
    {#if code}
      <p>
        With it, anyone can set a new password for your account, once. Keep it away from this
        device. It is shown only now.
      </p>
      <Secret label="Recovery code" secret={code} ondone={close}>
        <button class="button" onclick={save}><Download />Download</button>
      </Secret>
    {:else}
      <AccountForm
        questions={{ password }}
        button="Continue"
        send={async (proof) => {
          code = await client.call((api) => api.recovery.makeCode.mutate(proof));
          void status?.refresh();
        }}
      />
    {/if}
  </Dialog>
{/if}
