<script lang="ts">
  import { v7 as newId } from 'uuid';
  import { collection as pets } from '$lib/collections/pets/kinds';
  import { ifLoaded } from '$lib/device/startup-cache';
  import { useApp } from '$lib/ui/app.svelte';
  import { latestOf } from '$lib/ui/list/latest';
  import Rows from '$lib/ui/list/Rows.svelte';
  import Page from '$lib/ui/Page.svelte';
  import { removableSamples } from '$lib/ui/record/samples';
  import Section from '$lib/ui/Section.svelte';
  import InstallCard from '$lib/ui/shell/InstallCard.svelte';
  import { today } from '$lib/ui/today';
  import DueSoon from './(pets)/DueSoon.svelte';
  import CollectionCards from './CollectionCards.svelte';
  import Welcome from './Welcome.svelte';

  const app = useApp();

  const kinds = $derived(app.collections.on.flatMap((collection) => collection.kinds));
  const recent = $derived(
    latestOf(kinds.flatMap((kind) => (kind.path ? app.listing(kind).latest : [])))
  );
  const removal = $derived(ifLoaded(() => removableSamples(app, kinds)) ?? []);
  const isFirstSync = $derived(app.status.state === 'syncing' && !app.snapshot.state.seen);
  const date = $derived(
    new Date(`${today()}T12:00`).toLocaleDateString(undefined, {
      weekday: 'long',
      day: 'numeric',
      month: 'long'
    })
  );

  let isLoading = false;

  async function loadSample(): Promise<void> {
    if (isLoading) return;
    isLoading = true;
    await import('$lib/collections/samples').then(
      ({ firstSamples }) => app.act(firstSamples(app.schema, today(), newId)),
      () => app.toasts.problem('The sample data could not be fetched. Try again with a signal.')
    );
    isLoading = false;
  }
</script>

{#if recent.length || isFirstSync}
  <Page
    title={app.account
      ? `Hello, ${app.account.displayName || app.account.username}`
      : 'Your satchel'}
    lead={date}
  >
    {#if isFirstSync}<p class="note" role="status">Fetching your records…</p>{/if}
    {#if removal.length}
      <div class="note cluster apart">
        These are samples.
        <button
          class="button"
          onclick={() => app.act(removal, 'The sample data has been removed.')}
        >
          Remove sample data
        </button>
      </div>
    {/if}
    {#if app.collections.isOn(pets)}<DueSoon />{/if}
    <CollectionCards />
    {#if recent.length}<Section title="Recent"><Rows records={recent} /></Section>{/if}
    {#if !app.account}
      <p class="muted">
        All of this is on this device only. <a href="/signup">Sign up to sync it</a>.
      </p>
    {/if}
    <InstallCard />
  </Page>
{:else}
  <Page title="Welcome to Satchel">
    {#if app.collections.isOn(pets)}<DueSoon />{/if}
    <Welcome onsample={loadSample} />
    <CollectionCards />
    <InstallCard />
  </Page>
{/if}
