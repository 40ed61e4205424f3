<script lang="ts">
  import { tick } from 'svelte';
  import { song, type Entry } from '$lib/collections/music/kinds';
  import { entriesOf } from '$lib/collections/music/playlists';
  import { move } from '$lib/model/positions';
  import type { RecordId } from '$lib/model/record';
  import { useApp } from '$lib/ui/app.svelte';
  import { Drag } from '$lib/ui/list/drag.svelte';
  import VirtualList from '$lib/ui/list/VirtualList.svelte';
  import EntryRow from './EntryRow.svelte';

  /** A playlist's songs, to reorder by dragging, with the keyboard or with buttons. */
  const { list, entries }: { list: RecordId; entries: readonly Entry[] } = $props();
  const app = useApp();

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

  async function remove({ id }: Entry, name: string, index: number): Promise<void> {
    await app.act([{ op: 'delete', id }], `Removed “${name}”.`, [{ op: 'restore', id }]);
    await tick();
    const next = element?.querySelector(`[aria-posinset="${Math.min(index + 1, entries.length)}"]`);
    next?.querySelector<HTMLElement>('.remove')?.focus({ preventScroll: true });
  }
</script>

<div class="entries">
  <VirtualList
    items={entries}
    lifted={drag.from}
    placeOf={(index) => drag.placeOf(index)}
    bind:element
  >
    {#snippet row(entry, index)}
      {@const record = app.reader.get(song, entry.fields.song)}
      {#if record}
        <EntryRow
          {entry}
          song={record}
          {index}
          isLast={index === entries.length - 1}
          ongrab={(event) => drag.start(event, entry.id)}
          onmove={(target) => moveEntry(entry.id, target)}
          onremove={() => remove(entry, record.fields.name, index)}
        />
      {/if}
    {/snippet}
  </VirtualList>
</div>
<p id="reorder-help" hidden>
  Drag, or press the up and down arrows, Page Up, Page Down, Home or End.
</p>
<p class="spoken" aria-live="assertive">{announcement}</p>

<style>
  .entries {
    --row: 4.75rem;
  }

  @media (min-width: 40rem) {
    .entries {
      --row: 3.5rem;
    }
  }
</style>
