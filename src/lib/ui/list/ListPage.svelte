<script lang="ts" generics="K extends Kind">
  import type { Snippet } from 'svelte';
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import Plus from '@lucide/svelte/icons/plus';
  import { countOf, type Kind, type RecordOf } from '$lib/model/kind';
  import type { StoredRecord } from '$lib/model/record';
  import { capitalised } from '$lib/model/text';
  import { listAddress } from '../addresses';
  import { useApp } from '../app.svelte';
  import FieldsLink from '../definitions/FieldsLink.svelte';
  import Empty from '../Empty.svelte';
  import { lookOf } from '../looks';
  import Page from '../Page.svelte';
  import { Query } from '../query.svelte';
  import ExportButton from '../transfer/ExportButton.svelte';
  import { narrowed, sorted } from './arrange';
  import BulkBar from './BulkBar.svelte';
  import PlaceTabs from '../shell/PlaceTabs.svelte';
  import ListControls from './ListControls.svelte';
  import Row from './Row.svelte';
  import { Selection } from './selection.svelte';
  import VirtualList from './VirtualList.svelte';

  /** The list page of any kind. */
  interface Props {
    kind: K;
    /** Comes before the list, also an empty one. */
    overview?: Snippet<[Query]>;
    /** Draws the records that pass the filters, in place of plain rows. */
    list?: Snippet<[readonly RecordOf<K>[]]>;
    /** More filters, by the name that each has in the query. */
    filters?: Record<string, (record: RecordOf<K>, value: string) => boolean>;
    rowActions?: Snippet<[StoredRecord]>;
    bulkActions?: Snippet<[readonly StoredRecord[], () => void]>;
  }

  const { kind: declared, overview, list, filters = {}, rowActions, bulkActions }: Props = $props();
  const app = useApp();
  const query = new Query();
  const selection = new Selection();

  /** With the fields that the space has added to it. */
  const kind = $derived(app.schema.get(declared.name).kind);
  const all = $derived(app.listing(kind).records);
  // Derived one by one, so that a keystroke in the filter does not sort everything again.
  const by = $derived(query.get('sort') || (kind.order?.by ?? ''));
  const isReversed = $derived(
    !!query.get('reverse') !== (by === kind.order?.by && !!kind.order.reversed)
  );
  const ordered = $derived(sorted(app.reader, kind, all, by, isReversed));
  const shown = $derived.by(() => {
    const text = query.get('q');
    let found = text.trim() ? app.listing(kind).search(text).all : all;
    for (const name of kind.filters ?? [])
      found = narrowed(app.reader, kind, found, name, query.get(name));
    for (const [name, passes] of Object.entries(filters)) {
      const value = query.get(name);
      if (value) found = found.filter((record) => passes(record as RecordOf<K>, value));
    }
    if (ordered === all) return found;
    if (found === all) return ordered;
    const wanted = new Set(found);
    return ordered.filter((record) => wanted.has(record));
  });
  const selected = $derived([...selection.ids].flatMap((id) => app.reader.get(kind, id) ?? []));
  const allTicked = $derived(shown.length > 0 && shown.every(({ id }) => selection.ids.has(id)));
  const total = $derived(countOf(all.length, kind));

  function clearFilters(): void {
    const names = ['q', ...(kind.filters ?? []), ...Object.keys(filters)];
    query.set(Object.fromEntries(names.map((name) => [name, ''])));
  }
</script>

{#snippet create(floating: boolean)}
  {#if app.mayCreate(kind)}<a class="button primary" class:floating href="{listAddress(kind)}/new">
      <Plus />New {kind.singular}
    </a>{/if}
{/snippet}

<PlaceTabs />
<Page title={capitalised(kind.plural)}>
  {#snippet actions()}
    <FieldsLink {kind} />
    {#if all.length && !selection.isOn}{@render create(true)}{/if}
  {/snippet}

  {@render overview?.(query)}
  {#if all.length}
    <div class="list stack">
      <ListControls {kind} {query} />
      <div class="cluster apart">
        <p class="muted" role="status">
          {#if selection.isOn}
            {selected.length.toLocaleString('en')} selected
          {:else}
            {shown.length < all.length ? `${shown.length.toLocaleString('en')} of ${total}` : total}
          {/if}
        </p>
        <div class="cluster">
          {#if selection.isOn}
            <button class="button quiet" onclick={() => selection.set(shown, !allTicked)}>
              {allTicked ? 'Select none' : 'Select all'}
            </button>
          {:else}
            <ExportButton {kind} records={shown} />
          {/if}
          {#if app.mayCreate(kind)}<button
              class="button quiet"
              onclick={() => (selection.isOn ? selection.end() : (selection.isOn = true))}
            >
              {#if selection.isOn}Cancel{:else}<ListChecks />Select{/if}
            </button>{/if}
        </div>
      </div>
      {#if shown.length && list && !selection.isOn}
        {@render list(shown as RecordOf<K>[])}
      {:else if shown.length}
        <VirtualList items={shown}>
          {#snippet row(record, index)}
            {@const toggle = (event: MouseEvent) => selection.toggle(shown, index, event.shiftKey)}
            <Row
              {record}
              tick={selection.isOn ? { checked: selection.ids.has(record.id), toggle } : undefined}
            >
              {@render rowActions?.(record)}
            </Row>
          {/snippet}
        </VirtualList>
      {:else}
        <div class="note cluster apart">
          No {kind.singular} matches.
          <button class="button" onclick={clearFilters}>Show all {kind.plural}</button>
        </div>
      {/if}
    </div>
    {#if selection.isOn}
      <BulkBar {kind} records={selected} ondone={() => selection.end()} more={bulkActions} />
    {/if}
  {:else}
    {@const { icon, invitation = `Add the first ${kind.singular}.` } = lookOf(kind)}
    <Empty
      {icon}
      title="No {kind.plural} yet"
      text={app.mayCreate(kind) ? invitation : 'Nobody in this space has added one.'}
    >
      {@render create(false)}
      {#if app.mayCreate(kind)}<a class="button" href="/import">Import a file</a>{/if}
    </Empty>
  {/if}
</Page>

<style>
  .list {
    gap: var(--s1);
    margin-top: calc(-1 * var(--s2));
  }

  @media (max-width: 55.99rem) and (min-height: 30rem) {
    .floating {
      position: fixed;
      right: max(var(--s4), env(safe-area-inset-right));
      bottom: calc(var(--bottom) + var(--s3));
      z-index: 2;
      min-height: 3.25rem;
      box-shadow: var(--shadow);
    }
  }
</style>
