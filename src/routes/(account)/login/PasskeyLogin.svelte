<script lang="ts">
  import { untrack } from 'svelte';
  import KeyRound from '@lucide/svelte/icons/key-round';
  import { useApp } from '$lib/ui/app.svelte';
  import {
    askForPasskey,
    offerInAutofill,
    passkeyProblem,
    whyNoPasskeys,
    type Answer
  } from '../passkeys';

  const { onlogin }: { onlogin: () => Promise<void> } = $props();
  const app = useApp();
  const whyNot = whyNoPasskeys();

  let isBusy = $state(false);
  let problem = $state<string>();
  /** A browser runs one request for a passkey at a time. */
  let stopAutofill: (() => void) | undefined;

  async function logIn(chosen?: Answer): Promise<void> {
    if (isBusy) return;
    [isBusy, problem] = [true, undefined];
    stopAutofill?.();
    try {
      const answer = chosen ?? (await askForPasskey(app));
      await app.session.enter((client) => client.call((api) => api.passkeys.logIn.mutate(answer)));
      await onlogin();
    } catch (error) {
      problem = passkeyProblem(error);
    }
    isBusy = false;
  }

  $effect(() => {
    if (whyNot) return;
    return (stopAutofill = untrack(() => offerInAutofill(app, (answer) => void logIn(answer))));
  });
</script>

<div class="stack" style:--gap="var(--s2)">
  <div>
    <button class="button" disabled={!!whyNot} aria-busy={isBusy} onclick={() => logIn()}>
      <KeyRound />Log in with a passkey
    </button>
  </div>
  {#if whyNot}<small>{whyNot}</small>{/if}
  {#if problem}<p class="note bad" role="alert">{problem}</p>{/if}
</div>
