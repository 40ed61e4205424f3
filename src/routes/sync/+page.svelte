<script lang="ts">
  import { untrack } from 'svelte';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import { page } from '$app/state';
  import { storageProblem } from '$lib/device/store/problem';
  import { counted } from '$lib/model/text';
  import { entryAddress } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import Page from '$lib/ui/Page.svelte';
  import Section from '$lib/ui/Section.svelte';
  import InstallCard from '$lib/ui/shell/InstallCard.svelte';
  import { Describer } from './describe';
  import Missing from './Missing.svelte';
  import Overwritten from './Overwritten.svelte';
  import Persistence from './Persistence.svelte';
  import Refused from './Refused.svelte';
  import Steps from './Steps.svelte';

  const app = useApp();

  const SHOWN = 20;

  const EXPLANATIONS = {
    local:
      'Your records are saved here, and nowhere else. An account syncs them with your other devices.',
    offline:
      'Carry on. Your changes are saved here, and are sent as soon as there is a connection.',
    syncing: 'Your changes are saved here, and on their way.',
    synced: 'This device and the server have the same records.',
    attention: 'Nothing is lost: your changes are saved on this device.',
    'signed-out': 'Satchel keeps working, and your changes are sent once you log in again.'
  };

  const { state: phase, words, why } = $derived(app.status);
  const waiting = $derived(app.account ? [...app.snapshot.waiting] : []);
  const describer = $derived(new Describer(app.reader));

  /** The longest that the backlog has been since it was last empty, to show progress against. */
  let backlog = $state(0);
  $effect(() => {
    backlog =
      waiting.length &&
      Math.max(
        untrack(() => backlog),
        waiting.length
      );
  });
</script>

<Page title="Sync">
  <div class="patch stack" style:--gap="var(--s3)">
    <h2>{words}</h2>
    <p>{why ?? ''} {EXPLANATIONS[phase]}</p>
    {#if phase === 'syncing' && backlog > 1}
      <progress aria-label="Changes sent" max={backlog} value={backlog - waiting.length}></progress>
    {/if}
    <div class="cluster">
      {#if phase === 'local'}
        <a class="button primary" href={entryAddress('/signup', page.url)}>Sign up to sync</a>
        <a class="button" href={entryAddress('/login', page.url)}>I have an account</a>
      {:else if phase === 'signed-out'}
        <a class="button primary" href={entryAddress('/login', page.url)}>Log in again</a>
        <a class="button" href="/export">Export a copy</a>
      {:else}
        <button
          class="button"
          onclick={() =>
            app.workspace.syncNow().catch((error) => app.toasts.problem(storageProblem(error)))}
        >
          <RefreshCw />Sync now
        </button>
      {/if}
    </div>
  </div>

  <Refused />
  <Missing />
  <Overwritten />

  {#if waiting.length}
    <Section title="Waiting to be sent">
      <ol class="card divided">
        {#each waiting.slice(0, SHOWN) as { n, ops } (n)}
          <li><Steps {ops} {describer} /></li>
        {/each}
        {#if waiting.length > SHOWN}
          <li class="muted">And {counted(waiting.length - SHOWN, 'more change')}.</li>
        {/if}
      </ol>
    </Section>
  {/if}

  {#if app.session.local === 'leave'}
    <div class="note cluster apart">
      Records that were made here before you logged in are kept apart.
      <button class="button" onclick={() => app.session.amend({ local: 'bring' })}>
        Add them to this account
      </button>
    </div>
  {/if}

  <Persistence />
  <InstallCard />
</Page>

<style>
  li {
    padding: var(--s3) var(--s4);
  }

  progress {
    width: 100%;
    accent-color: var(--accent);
  }
</style>
