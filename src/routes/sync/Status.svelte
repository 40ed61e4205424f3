<script lang="ts">
  import { untrack } from 'svelte';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import { page } from '$app/state';
  import { storageProblem } from '$lib/device/store/problem';
  import { entryAddress } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import GateLink from '$lib/ui/GateLink.svelte';

  /** How sync stands, and the one thing to do about it. */
  const app = useApp();

  const EXPLANATIONS = {
    local:
      'Your records are saved here, and nowhere else. An account syncs them with your other devices.',
    offline:
      'Carry on. Your changes are saved here, and are sent as soon as there is a connection.',
    syncing: 'Your changes are saved here, and on their way.',
    synced: 'This device and the server have the same records.',
    attention: 'Nothing is lost: your changes are saved on this device.',
    failing: 'Your changes are saved on this device, and Satchel keeps trying.',
    'signed-out': 'Satchel keeps working, and your changes are sent once you log in again.',
    deleted: 'This device had changes that were never sent, so it keeps its copy until you log out.'
  };

  const { state: phase, words, why, isGated } = $derived(app.status);
  const situation = $derived.by(() => {
    if (app.session.spaces.isAccountDeleted) return 'deleted';
    return phase === 'attention' && why ? 'failing' : phase;
  });
  const waiting = $derived(app.snapshot.waiting.length);

  /** The longest that the backlog has been since it was last empty, to show progress against. */
  let backlog = $state(0);
  $effect(() => {
    const longest = untrack(() => backlog);
    backlog = waiting && Math.max(longest, waiting);
  });
</script>

<div class="patch stack {phase}">
  <h2>{situation === 'failing' ? 'Sync is held up' : words}</h2>
  <p>{why ?? ''} {EXPLANATIONS[situation]}</p>
  {#if phase === 'syncing' && backlog > 1}
    <progress aria-label="Changes sent" max={backlog} value={backlog - waiting}></progress>
  {/if}
  <div class="cluster">
    {#if phase === 'local'}
      <a class="button primary" href={entryAddress('/signup', page.url)}>Sign up to sync</a>
      <a class="button" href={entryAddress('/login', page.url)}>I have an account</a>
    {:else if situation === 'deleted'}
      <a class="button primary" href="/export">Export a copy</a>
    {:else if phase === 'signed-out'}
      <a class="button primary" href={entryAddress('/login', page.url)}>Log in again</a>
      <a class="button" href="/export">Export a copy</a>
    {:else}
      {#if isGated}<GateLink />{/if}
      <button
        class="button"
        onclick={() =>
          app.session.spaces.syncNow().catch((error) => app.toasts.problem(storageProblem(error)))}
      >
        <RefreshCw />Sync now
      </button>
    {/if}
  </div>
</div>

<style>
  .patch {
    gap: var(--s3);
    padding: var(--s5);
  }

  .synced {
    --accent: var(--good);
    background: color-mix(in srgb, var(--good) 14%, var(--paper));
  }

  .offline,
  .syncing {
    --accent: var(--muted);
    background: var(--sunk);
  }

  .attention,
  .signed-out {
    --accent: var(--warn);
    background: var(--warn-soft);
  }

  progress {
    width: 100%;
    accent-color: var(--good);
  }
</style>
