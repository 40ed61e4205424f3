<script lang="ts">
  import { tick } from 'svelte';
  import { song, type Entry } from '$lib/collections/music/kinds';
  import { entriesOf, isLong, songsOf } from '$lib/collections/music/playlists';
  import type { Update } from '$lib/model/mutation';
  import { move } from '$lib/model/positions';
  import type { RecordId } from '$lib/model/record';
  import { useApp } from '$lib/ui/app.svelte';
  import { Drag } from '$lib/ui/list/drag.svelte';
  import SearchBox from '$lib/ui/list/SearchBox.svelte';
  import VirtualList from '$lib/ui/list/VirtualList.svelte';
  import { Query } from '$lib/ui/query.svelte';
  import EntryRow from './EntryRow.svelte';

  /** A playlist's songs, to reorder by dragging, with the keyboard or with buttons. */
  const { list, entries }: { list: RecordId; entries: readonly Entry[] } = $props();
  const app = useApp();

  const query = new Query();
  const filter = $derived(query.get('q').trim());
  const songs = $derived(songsOf(app.reader, entries));
  const places = $derived(new Map(entries.map(({ id }, index) => [id, index])));
  const shown = $derived.by(() => {
    if (!filter) return entries;
    const matches = app.listing(song).search(filter).all;
    const ids = new Set(matches.map(({ id }) => id));
    return entries.filter(({ fields }) => ids.has(fields.song));
  });

  let element = $state<HTMLElement>();
  let announcement = $state('');
  let turn = Promise.resolve();

  /** Moves wait for one another, so that a key held down starts each from where the last ended. */
  function moveEntry(id: RecordId, target: (from: number) => number): Promise<void> {
    return (turn = turn.then(async () => {
      const now = entriesOf(app.reader, list);
      const from = now.findIndex((entry) => entry.id === id);
      const to = Math.max(0, Math.min(now.length - 1, target(from)));
      const focused = document.activeElement;
      if (from < 0 || from === to || !(await app.act(move(now, from, to)))) return;
      announcement = `Moved to position ${to + 1} of ${now.length}.`;
      // A row that is moved in the page loses the focus.
      await tick();
      if (focused instanceof HTMLElement && element?.contains(focused)) {
        focused.focus({ preventScroll: true });
        if (!drag.isActive) focused.scrollIntoView({ block: 'nearest' });
      }
    }));
  }

  const drag = new Drag(
    () => ({ element, items: entries }),
    (id, to) => moveEntry(id, () => to)
  );

  /** Keeps the page where it is after a row has left, with the focus on the row now there. */
  async function stayAt(index: number, button: string): Promise<void> {
    await tick();
    const row = element?.querySelector(`[aria-posinset="${Math.min(index + 1, shown.length)}"]`);
    row?.querySelector<HTMLElement>(button)?.focus({ preventScroll: true });
  }

  async function remove({ id }: Entry, name: string, index: number): Promise<void> {
    await app.act([{ op: 'delete', id }], `Removed “${name}”.`, [{ op: 'restore', id }]);
    await stayAt(index, '.remove');
  }

  const reversed = ({ id, changes: { position } }: Update): Update => ({
    op: 'update',
    id,
    changes: { position: { value: position?.seen ?? null, seen: position?.value ?? null } }
  });

  async function moveToTop({ id }: Entry, name: string, index: number): Promise<void> {
    const ops = move(entries, places.get(id) ?? 0, 0);
    if (!ops.length) return;
    await app.act(ops, `Moved “${name}” to the top.`, ops.map(reversed));
    await stayAt(index, '.top');
  }
</script>

{#if isLong(entries) || query.get('q')}
  <div class="filter">
    <SearchBox
      label="Filter this playlist"
      bind:value={() => query.get('q'), (q) => query.set({ q })}
    />
    <small role="status">
      {#if filter && shown.length}
        {shown.length.toLocaleString('en')} of {entries.length.toLocaleString('en')}
      {:else if filter}
        No match
      {/if}
    </small>
  </div>
{/if}
<div class="entries" hidden={!shown.length}>
  <VirtualList
    items={shown}
    lifted={drag.from}
    placeOf={(index) => drag.placeOf(index)}
    bind:element
  >
    {#snippet row(entry, index)}
      {@const record = app.reader.get(song, entry.fields.song)}
      {@const place = places.get(entry.id) ?? index}
      {#if record}
        <EntryRow
          {entry}
          song={record}
          {songs}
          index={place}
          isFiltered={!!filter}
          isLast={place === entries.length - 1}
          ongrab={(event) => drag.start(event, entry.id)}
          onmove={(target) => moveEntry(entry.id, target)}
          ontop={isLong(entries) || filter
            ? () => moveToTop(entry, record.fields.name, index)
            : undefined}
          onremove={() => remove(entry, record.fields.name, index)}
        />
      {/if}
    {/snippet}
  </VirtualList>
</div>
<p id="reorder-help" hidden>
  Drag, or press the up and down arrows, Page Up, Page Down, Home or End.
</p>
<p class="visually-hidden" aria-live="assertive">{announcement}</p>

<style>
  .filter {
    display: grid;
    grid-template-columns: minmax(0, 22rem) auto;
    align-items: center;
  }

  /* Unlike "Add song" just above it, in which Enter creates a song. */
  .filter :global(input) {
    border-radius: var(--radius);
    background: var(--sunk);
  }

  .filter small {
    padding-inline: var(--s3) var(--s1);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  .filter small:empty {
    padding: 0;
  }

  .entries {
    --row: 4.75rem;
  }

  @media (min-width: 40rem) {
    .entries {
      --row: 3.5rem;
    }
  }
</style>
