<script lang="ts">
  import { tick } from 'svelte';
  import Grip from '@lucide/svelte/icons/grip-vertical';
  import ListStart from '@lucide/svelte/icons/list-start';
  import X from '@lucide/svelte/icons/x';
  import { indexIn, moved } from '$lib/collections/music/queue';
  import { useApp } from '$lib/ui/app.svelte';
  import { Drag, MOVING_KEYS } from '$lib/ui/list/drag.svelte';
  import VirtualList from '$lib/ui/list/VirtualList.svelte';
  import type { Player } from '$lib/ui/player/player.svelte';
  import { trackOf } from '$lib/ui/player/tracks';

  const { player }: { player: Player } = $props();
  const app = useApp();

  const { items, current } = $derived(player.queue);
  const playing = $derived(indexIn(player.queue));
  let element = $state<HTMLElement>();
  let announcement = $state('');

  async function move(id: string, target: number): Promise<void> {
    const to = Math.max(0, Math.min(items.length - 1, target));
    const focused = document.activeElement;
    player.change(moved(player.queue, id, to));
    announcement = `Moved to position ${to + 1} of ${items.length}.`;
    // A row that is moved in the page loses the focus.
    await tick();
    if (focused instanceof HTMLElement && element?.contains(focused))
      focused.focus({ preventScroll: drag.isActive });
  }

  const drag = new Drag(() => ({ element, items }), move);

  function onkeydown(event: KeyboardEvent, id: string, index: number): void {
    const target = MOVING_KEYS[event.key];
    if (!target) return;
    event.preventDefault();
    void move(id, target(index));
  }

  async function remove(id: string, index: number): Promise<void> {
    player.remove(id);
    await tick();
    element
      ?.querySelector<HTMLElement>(`[aria-posinset="${Math.min(index + 1, items.length)}"] .remove`)
      ?.focus({ preventScroll: true });
  }
</script>

<VirtualList {items} lifted={drag.from} placeOf={(index) => drag.placeOf(index)} bind:element>
  {#snippet row(item, index)}
    {@const track = trackOf(app, item)}
    {@const name = track?.song.fields.name ?? 'A song that is no longer here'}
    <div
      class="queued"
      class:unavailable={!player.canPlay(item)}
      aria-current={item.id === current}
    >
      <button
        class="icon-button handle"
        aria-label="Reorder {name}"
        aria-describedby="queue-help"
        onpointerdown={(event) => drag.start(event, item.id)}
        onkeydown={(event) => onkeydown(event, item.id, index)}
      >
        <Grip />
      </button>
      <button class="song" onclick={() => player.jumpTo(item)}>
        <span class="label one-line" dir="auto">{name}</span>
        <small class="one-line" dir="auto">{track?.artist}</small>
      </button>
      {#if item.id !== current}
        <button
          class="icon-button"
          title="Play next"
          aria-label="Play next: {name}"
          aria-disabled={index === playing + 1}
          onclick={() => move(item.id, index < playing ? playing : playing + 1)}
        >
          <ListStart />
        </button>
      {/if}
      <button
        class="icon-button remove"
        title="Remove"
        aria-label="Remove {name}"
        onclick={() => remove(item.id, index)}
      >
        <X />
      </button>
    </div>
  {/snippet}
</VirtualList>
<p id="queue-help" hidden>
  Drag, or press the up and down arrows, Page Up, Page Down, Home or End.
</p>
<p class="visually-hidden" aria-live="assertive">{announcement}</p>

<style>
  .queued {
    display: flex;
    align-items: center;
    padding-inline: var(--s1);
  }

  [aria-current='true'] {
    background: var(--accent-soft);
  }

  .handle {
    cursor: grab;
    touch-action: none;
  }

  .song {
    flex: 1;
    align-self: stretch;
    min-width: 0;
    padding-inline: var(--s1);
    outline-offset: -3px;
  }

  .song > * {
    text-align: left;
  }

  .unavailable .label {
    color: var(--muted);
    font-weight: 400;
  }
</style>
