<script lang="ts">
  import { viewsOf, type SavedView } from '$lib/model/definitions/saved-views';
  import { viewQuery } from '../addresses';
  import { useApp } from '../app.svelte';
  import { byName } from '../record/display';
  import type { ListView } from './list-view.svelte';

  /** The list's saved views. Until there is one, it shows nothing. */
  const { view }: { view: ListView } = $props();
  const app = useApp();

  const saved = $derived(
    byName(viewsOf(app.reader.source, view.kind.name).filter(({ state }) => !state))
  );
</script>

{#snippet chip(name: string, record?: SavedView)}
  <button
    class="chip"
    aria-pressed={record === view.saved}
    onclick={() => view.query.open(record ? viewQuery(app.reader, record) : '')}
  >
    <bdi class="one-line">{name}</bdi>
  </button>
{/snippet}

{#if saved.length}
  <div class="views cluster" role="group" aria-label="Saved views">
    {@render chip(`All ${view.kind.plural}`)}
    {#each saved as record (record.id)}{@render chip(record.fields.name, record)}{/each}
  </div>
{/if}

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
