<script lang="ts">
  import ArrowUpToLine from '@lucide/svelte/icons/arrow-up-to-line';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import Grip from '@lucide/svelte/icons/grip-vertical';
  import X from '@lucide/svelte/icons/x';
  import type { Entry, Song } from '$lib/collections/music/kinds';
  import { formatDuration } from '$lib/model/fields/duration';
  import { nameOf } from '$lib/model/kind';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import { MOVING_KEYS, type Target } from '$lib/ui/list/drag.svelte';
  import WebLink from '$lib/ui/list/WebLink.svelte';
  import Unsynced from '$lib/ui/record/Unsynced.svelte';

  import PlayFromHere from '../../PlayFromHere.svelte';

  interface Props {
    entry: Entry;
    song: Song;
    /** All the playlist's. */
    songs: readonly Song[];
    index: number;
    isLast: boolean;
    /** Its neighbours may be hidden, so it cannot be moved among them. */
    isFiltered: boolean;
    ongrab: (event: PointerEvent) => void;
    onmove: (target: Target) => void;
    /** Given where the top can be far away. */
    ontop?: () => void;
    onremove: () => void;
  }

  const { entry, song, songs, index, isLast, isFiltered, ongrab, onmove, ontop, onremove }: Props =
    $props();
  const app = useApp();

  const up: Target = (from) => from - 1;
  const down: Target = (from) => from + 1;

  const { name, duration } = $derived(song.fields);

  function onkeydown(event: KeyboardEvent): void {
    const target = MOVING_KEYS[event.key];
    if (!target) return;
    event.preventDefault();
    onmove(target);
  }
</script>

<div class="entry">
  {#if app.mayChange(entry) && !isFiltered}
    <button
      class="handle"
      aria-label="Reorder {name}"
      aria-describedby="reorder-help"
      onpointerdown={ongrab}
      {onkeydown}
    >
      <Grip /><small data-number={index + 1}></small>
    </button>
  {:else}
    <small class="handle fixed" data-number={index + 1}></small>
  {/if}
  <a class="name label one-line" dir="auto" href={addressOf(app.reader, song)}>{name}</a>
  <small class="artist one-line" dir="auto">
    {app.reader.linked(song, 'artist').map(nameOf).join()}
  </small>
  <small class="time">
    <Unsynced id={entry.id} />{duration === undefined ? '' : formatDuration(duration)}
  </small>
  <div class="buttons">
    <WebLink record={song} />
    <PlayFromHere {song} {songs} {index} />
    {#if app.mayChange(entry)}
      <!-- Not `disabled`, which would drop the focus when the row reaches an end. -->
      {#if ontop}
        <button
          class="icon-button top"
          title="Move to top"
          aria-label="Move to top: {name}"
          aria-disabled={!index}
          onclick={ontop}
        >
          <ArrowUpToLine />
        </button>
      {/if}
      {#if !isFiltered}
        <button
          class="icon-button"
          title="Move up"
          aria-label="Move up: {name}"
          aria-disabled={!index}
          onclick={() => onmove(up)}
        >
          <ChevronUp />
        </button>
        <button
          class="icon-button"
          title="Move down"
          aria-label="Move down: {name}"
          aria-disabled={isLast}
          onclick={() => onmove(down)}
        >
          <ChevronDown />
        </button>
      {/if}
      <button
        class="icon-button remove"
        title="Remove"
        aria-label="Remove {name}"
        onclick={onremove}
      >
        <X />
      </button>
    {/if}
  </div>
</div>

<style>
  .entry {
    display: grid;
    grid-template:
      'handle name name time' 1.875rem
      'handle artist buttons buttons' 1fr / var(--target) minmax(0, 1fr) auto auto;
    align-items: center;
  }

  .handle {
    display: grid;
    grid-area: handle;
    align-self: stretch;
    place-content: center;
    justify-items: center;
    border-radius: var(--radius-large);
    color: var(--muted);
    outline-offset: -3px;
    cursor: grab;
    touch-action: none;
    user-select: none;
  }

  .fixed {
    cursor: auto;
    touch-action: auto;
  }

  [data-number]::before {
    content: attr(data-number);
    font-size: 0.75rem;
  }

  .name {
    grid-area: name;
    align-self: end;
    justify-self: start;
    max-width: 100%;
    color: inherit;
    font-size: 1rem;
    line-height: 1.5rem;
    text-decoration: none;
  }

  .name:hover {
    text-decoration: underline;
  }

  .artist {
    grid-area: artist;
    align-self: start;
    text-align: left;
  }

  .time {
    display: flex;
    grid-area: time;
    align-self: end;
    gap: var(--s2);
    padding-inline: var(--s3);
    font-variant-numeric: tabular-nums;
  }

  .buttons {
    display: flex;
    grid-area: buttons;
  }

  .icon-button {
    outline-offset: -3px;
  }

  @media (min-width: 40rem) {
    .entry {
      grid-template:
        'handle name buttons time' 1.875rem
        'handle artist buttons time' 1fr / 3.25rem minmax(0, 1fr) auto 5.5rem;
    }

    .time {
      align-self: center;
      justify-content: end;
      padding-right: var(--s4);
    }
  }
</style>
