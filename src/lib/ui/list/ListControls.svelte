<script lang="ts">
  import type { Snippet } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import ArrowDownUp from '@lucide/svelte/icons/arrow-down-up';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ListFilter from '@lucide/svelte/icons/list-filter';
  import { fieldOf, type Kind } from '$lib/model/kind';
  import { useApp } from '../app.svelte';
  import type { Query } from '../query.svelte';
  import type { PageOrder } from '../views/settings';
  import { filterOptions, sortOptions, type Option } from './menus';
  import SearchBox from './SearchBox.svelte';

  /** Filters and sorts a list, by way of the page's address. */
  interface Props {
    kind: Kind;
    query: Query;
    order?: PageOrder;
    /** Whether all the menus, and the conditions below them, are shown. */
    isOpen: boolean;
    /** Takes its room from the search box, so that nothing moves when it appears. */
    children: Snippet;
  }

  let { kind, query, order, isOpen = $bindable(), children }: Props = $props();
  const app = useApp();
  const id = $props.id();

  /** So many fit beside the search box, or in a row on a phone. */
  const FEW = 2;
  const isWide = new MediaQuery('min-width: 44rem');
  /** So many are shown before the button is pressed that shows them all. */
  const places = $derived(isWide.current ? FEW + 1 : 1);

  const hidden = $derived(app.collections.hiddenIn(kind));
  const names = $derived(
    (kind.filters ?? []).filter((name) => !hidden.includes(name) || query.get(name))
  );
  const filters = $derived(
    names.flatMap((name, index) => {
      const field = fieldOf(kind, name);
      if (!field || (!isOpen && index >= places && !query.get(name))) return [];
      const options = filterOptions(app.reader, kind, name, field);
      return options.length || query.get(name) ? { name, field, options } : [];
    })
  );
</script>

{#snippet menu(name: string, label: string, options: Option[])}
  <div class="menu" class:set={query.get(name)}>
    <label for="{id}-{name}">{label}</label>
    <select
      id="{id}-{name}"
      bind:value={() => query.get(name), (value) => query.set({ [name]: value })}
    >
      {#each options as option (option.value)}<option value={option.value}>
          {option.label}
        </option>{/each}
    </select>
    <ChevronDown />
  </div>
{/snippet}

<div class="controls screen-only" class:many={filters.length > (isWide.current ? FEW : 1)}>
  <div class="search">
    <SearchBox
      label="Filter {kind.plural}"
      bind:value={() => query.get('q'), (q) => query.set({ q })}
    />
    {@render children()}
  </div>
  <div class="menus">
    {#each filters as { name, field, options } (name)}
      {@render menu(name, field.label, [{ value: '', label: 'All' }, ...options])}
    {/each}
    {@render menu('sort', 'Sort by', sortOptions(kind, hidden, query.get('sort'), order))}
    <button
      class="icon-button"
      aria-label="Reverse order"
      title="Reverse order"
      aria-pressed={!!query.get('reverse')}
      onclick={() => query.set({ reverse: query.get('reverse') ? '' : 'yes' })}
    >
      <ArrowDownUp />
    </button>
    <button
      class="icon-button"
      aria-label="View options"
      title="View options"
      aria-expanded={isOpen}
      onclick={() => (isOpen = !isOpen)}
    >
      <ListFilter />
    </button>
  </div>
</div>

<style>
  .controls {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--s2);
  }

  .search,
  .menus {
    display: flex;
    gap: var(--s2);
  }

  .search > :global(:first-child) {
    flex: 1;
    min-width: 0;
  }

  .menu {
    position: relative;
    flex: 1 1 8rem;
    min-width: 0;
  }

  label {
    position: absolute;
    top: 0.2rem;
    left: var(--s3);
    color: var(--muted);
    font-size: 0.75rem;
    max-width: calc(100% - var(--s5));
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
    pointer-events: none;
  }

  .menu > :global(svg) {
    position: absolute;
    right: var(--s1);
    bottom: 0.4rem;
    color: var(--muted);
    font-size: 0.75rem;
    pointer-events: none;
  }

  select {
    height: var(--target);
    padding: 1rem 1.125rem 0 calc(var(--s3) - 1px);
    border-color: transparent;
    background: var(--sunk);
    font-weight: 600;
    appearance: none;
    cursor: pointer;
  }

  .many .menus {
    flex-wrap: wrap;
  }

  .set select,
  [aria-expanded='true'],
  [aria-pressed='true'] {
    background: var(--accent-soft);
    color: var(--accent);
  }

  @media (min-width: 44rem) {
    .controls:not(.many) {
      grid-template-columns: minmax(0, 1fr) auto;
    }

    .menu {
      flex-grow: 0;
      width: 8rem;
    }
  }
</style>
