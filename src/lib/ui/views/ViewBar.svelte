<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import { useApp } from '../app.svelte';
  import ListControls from '../list/ListControls.svelte';
  import { filterOptions } from '../list/menus';
  import { filterInWords } from './conditions';
  import type { ListView } from './list-view.svelte';
  import SavedViews from './SavedViews.svelte';
  import SaveViewButton from './SaveViewButton.svelte';
  import ViewOptions from './ViewOptions.svelte';

  /** All that decides which records a list shows. What is folded away is said in a line. */
  const { view }: { view: ListView } = $props();
  const app = useApp();

  let isOpen = $state(false);

  const { kind, query, order } = $derived(view);
  const conditions = $derived(
    view.filters
      .map((one) => filterInWords(app.reader, one))
      .join(view.matchesAny ? ' or ' : ' and ')
  );
  const grouping = $derived(view.field(view.groupedBy)?.label);
  const summary = $derived([conditions, grouping && `Grouped by ${grouping}`].filter(Boolean));

  /** What the controls show, which are not printed. */
  const narrowing = $derived([
    view.saved?.fields.name,
    query.get('q') && `With “${query.get('q')}”`,
    ...(kind.filters ?? []).map((name) => {
      const [field, value] = [query.get(name) && view.field(name), query.get(name)];
      const option =
        field && filterOptions(app.reader, kind, name, field).find((one) => one.value === value);
      return option && `${field.label}: ${option.label}`;
    })
  ]);
</script>

<ListControls {kind} {query} {order} bind:isOpen><SaveViewButton {view} /></ListControls>
{#if isOpen}<div class="options screen-only"><ViewOptions {view} /></div>{/if}
<div class="bar cluster screen-only">
  {#if summary.length && !isOpen}
    <button class="summary" onclick={() => (isOpen = true)}>{summary.join(' · ')}</button>
  {/if}
  <SavedViews {view} />
  {#if isOpen}<button class="button quiet" onclick={() => print()}><Printer />Print</button>{/if}
</div>
<p class="printed">{[...narrowing, ...summary].filter(Boolean).join(' · ')}</p>
{#each view.gaps as sentence (sentence)}<p class="note warn" role="status">{sentence}</p>{/each}

<style>
  .options,
  .bar {
    margin-top: var(--s1);
  }

  .bar {
    gap: var(--s1);
  }

  .bar:not(:has(:global(button))) {
    display: none;
  }

  .summary {
    min-height: var(--target);
    padding: var(--s1) var(--s3);
    border-radius: var(--radius);
    background: var(--sunk);
    font-size: 0.9375rem;
    text-align: left;
  }

  @media screen {
    .printed {
      display: none;
    }
  }
</style>
