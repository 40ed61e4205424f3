<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import Pencil from '@lucide/svelte/icons/pencil';
  import { savedView, viewsOf, type SavedView } from '$lib/model/definitions/saved-views';
  import { viewQuery } from '../addresses';
  import { useApp } from '../app.svelte';
  import { byName } from '../record/display';
  import type { ListView } from './list-view.svelte';
  import { settingsIn } from './settings';
  import ViewDialog from './ViewDialog.svelte';

  /** The list's saved views, and the way to save one. Until there is either, it shows nothing. */
  const { view }: { view: ListView } = $props();
  const app = useApp();

  const { kind, query } = $derived(view);
  const saved = $derived(
    byName(viewsOf(app.reader.source, kind.name).filter(({ state }) => !state))
  );
  const current = $derived(app.reader.get(savedView, query.get('view')));
  const settings = $derived(settingsIn(query.search));
  const isChanged = $derived(!current || settings !== settingsIn(viewQuery(app.reader, current)));
  // A word in the search box alone is no reason to push the list down.
  const isWorthSaving = $derived(!!current || !/^(q=[^&]*)?$/.test(settings));

  let isAsking = $state(false);
</script>

{#snippet chip(name: string, record?: SavedView)}
  <button
    class="chip"
    aria-pressed={record === current}
    onclick={() => query.open(record ? viewQuery(app.reader, record) : '')}
  >
    <bdi class="one-line">{name}</bdi>
  </button>
{/snippet}

{#if saved.length}
  <div class="views cluster" role="group" aria-label="Saved views">
    {@render chip(`All ${kind.plural}`)}
    {#each saved as record (record.id)}{@render chip(record.fields.name, record)}{/each}
  </div>
{/if}
{#if isWorthSaving && app.mayCreate(savedView) && (isChanged || (current && app.mayChange(current)))}
  <button class="button quiet" onclick={() => (isAsking = true)}>
    {#if isChanged}<Bookmark />Save view{:else}<Pencil />Edit view{/if}
  </button>
{/if}

{#if isAsking}<ViewDialog {view} {current} onclose={() => (isAsking = false)} />{/if}

<style>
  .views {
    gap: var(--s1);
  }

  .chip {
    max-width: 16rem;
  }

  [aria-pressed='true'] {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
