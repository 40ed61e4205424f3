<script lang="ts" generics="K extends Kind">
  import type { Snippet } from 'svelte';
  import LayoutGrid from '@lucide/svelte/icons/layout-grid';
  import List from '@lucide/svelte/icons/list';
  import Plus from '@lucide/svelte/icons/plus';
  import Table2 from '@lucide/svelte/icons/table-2';
  import { ifLoaded } from '$lib/device/startup-cache';
  import { hasPictures } from '$lib/model/files/gallery';
  import type { Kind, RecordOf } from '$lib/model/kind';
  import type { StoredRecord } from '$lib/model/record';
  import { capitalised } from '$lib/model/text';
  import { listAddress } from '../addresses';
  import { useApp } from '../app.svelte';
  import { History } from '../bulk/history.svelte';
  import { Selection } from '../bulk/selection.svelte';
  import FieldsLink from '../definitions/FieldsLink.svelte';
  import Empty from '../Empty.svelte';
  import GalleryView from '../files/GalleryView.svelte';
  import { lookOf } from '../looks';
  import Page from '../Page.svelte';
  import { Query } from '../query.svelte';
  import Loading from '../shell/Loading.svelte';
  import PlaceTabs from '../shell/PlaceTabs.svelte';
  import { ListView, type PageFilters } from '../views/list-view.svelte';
  import Printable from '../views/Printable.svelte';
  import type { PageOrder } from '../views/settings';
  import ViewBar from '../views/ViewBar.svelte';
  import Lines from './Lines.svelte';
  import ListStatus from './ListStatus.svelte';

  /** The list page of any kind. */
  interface Props {
    kind: K;
    /** Comes before the list, also an empty one. */
    overview?: Snippet<[Query]>;
    /** Draws the records that pass the filters, in place of plain rows. */
    list?: Snippet<[readonly RecordOf<K>[]]>;
    /** More filters, by the name that each has in the query. */
    filters?: Record<string, (record: RecordOf<K>, value: string) => boolean>;
    order?: PageOrder;
    /** Comes between the filters and the records that pass them. */
    toolbar?: Snippet<[readonly RecordOf<K>[], Query]>;
    /** Is also given all the records that are shown. */
    rowActions?: Snippet<[StoredRecord, readonly StoredRecord[]]>;
    bulkActions?: Snippet<[readonly StoredRecord[], () => void]>;
  }

  const {
    kind: declared,
    overview,
    list,
    filters = {},
    order,
    toolbar,
    rowActions,
    bulkActions
  }: Props = $props();
  const app = useApp();
  const query = new Query();
  const view = new ListView(app, query, () => ({
    kind: declared,
    filters: filters as PageFilters,
    order
  }));
  const selection = new Selection();
  const history = new History(app);

  const { kind, size, count, records, isTable, isGallery } = $derived(view);
  // Until a record has a picture, a gallery would have nothing to show.
  const offersGallery = $derived(!isGallery && ifLoaded(() => hasPictures(app.reader, kind)));
  const selected = $derived(app.reader.some(kind.name, [...selection.ids]));

  function show(layout?: 'table' | 'gallery'): void {
    const others = query.search.split('&').filter((pair) => pair && !pair.startsWith('layout='));
    query.open([...others, ...(layout ? [`layout=${layout}`] : [])].join('&'));
  }
</script>

{#snippet create(floating: boolean)}
  {#if app.mayCreate(kind)}<a class="button primary" class:floating href="{listAddress(kind)}/new">
      <Plus />New {kind.singular}
    </a>{/if}
{/snippet}

{#snippet results()}
  <ListStatus {view} {selection} {history} selected={selected.length} />
  {#if size && !count}
    <div class="note cluster apart">
      No {kind.singular} matches.
      <button class="button screen-only" onclick={() => view.clearFilters()}>
        Show all {kind.plural}
      </button>
    </div>
  {/if}
  {#if isTable}
    <Printable {view}>
      {#await import('../table/Table.svelte') then { default: Table }}
        <Table {view} {selection} {history} />
      {:catch}
        <p class="note">The table did not load. Reload when you are online.</p>
      {/await}
    </Printable>
  {:else if isGallery && !selection.isOn}
    <Printable {view}><div class="gallery"><GalleryView {view} /></div></Printable>
  {:else if count && list && !selection.isOn && !view.groups}
    {@render list(records as RecordOf<K>[])}
  {:else if count}
    <Printable {view}><Lines {view} {selection} {rowActions} /></Printable>
  {/if}
{/snippet}

<PlaceTabs />
<Page title={capitalised(kind.plural)} wide={isTable}>
  {#snippet actions()}
    <div class="links">
      {#if isGallery || offersGallery}
        <button class="button quiet" onclick={() => show(isGallery ? undefined : 'gallery')}>
          {#if isGallery}<List />{:else}<LayoutGrid />{/if}
          <span class="word">{isGallery ? 'List' : 'Gallery'}</span>
        </button>
      {/if}
      <button class="button quiet" onclick={() => show(isTable ? undefined : 'table')}>
        {#if isTable}<List />{:else}<Table2 />{/if}
        <span class:word={isGallery || offersGallery}>{isTable ? 'List' : 'Table'}</span>
      </button>
      <FieldsLink {kind} />
    </div>
    {#if (size || isTable) && !selection.isOn}
      <div class:spare={isTable}>{@render create(!isTable)}</div>
    {/if}
  {/snippet}

  {#if !isTable || Object.keys(filters).some((name) => query.get(name))}
    {@render overview?.(query)}
  {/if}
  {#if size || isTable}
    <div class="list stack">
      <ViewBar {view} />
      {@render toolbar?.(records as RecordOf<K>[], query)}
      {#if view.isWaiting}<Loading />{:else}{@render results()}{/if}
    </div>
    {#if selection.isOn}
      {#await import('../bulk/BulkBar.svelte') then { default: BulkBar }}
        <BulkBar
          {view}
          records={selected}
          {history}
          ondone={() => selection.end()}
          more={bulkActions}
        />
      {:catch}
        <p class="note">The actions for a selection did not load. Reload when you are online.</p>
      {/await}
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

  .gallery {
    margin-top: var(--s2);
  }
  .links {
    display: flex;
  }

  /* Three words would not fit beside the title. */
  @media (max-width: 30rem) {
    .word {
      position: absolute;
      opacity: 0;
      pointer-events: none;
    }
  }

  /* The table's last row adds a record, and the button would cover its cells. */
  @media (max-width: 55.99rem) {
    .spare {
      display: none;
    }

    :not(.spare):has(> .floating) {
      display: contents;
    }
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
