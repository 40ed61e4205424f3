<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import SkipBack from '@lucide/svelte/icons/skip-back';
  import SkipForward from '@lucide/svelte/icons/skip-forward';
  import type { Player } from './player.svelte';

  /** The three buttons that every player has. */
  const { player }: { player: Player } = $props();
  const label = $derived(player.deck.isPlaying ? 'Pause' : 'Play');
</script>

<button
  class="icon-button"
  title="Previous (Shift+P)"
  aria-label="Previous"
  onclick={() => player.previous()}
>
  <SkipBack fill="currentColor" />
</button>
<button
  class="icon-button main"
  title="{label} (Space)"
  aria-label={label}
  onclick={() => player.toggle()}
>
  {#if player.deck.isPlaying}<Pause fill="currentColor" />{:else}<Play fill="currentColor" />{/if}
</button>
<!-- Not `disabled`, which would drop the focus on reaching the last song. -->
<button
  class="icon-button"
  title="Next (Shift+N)"
  aria-label="Next"
  aria-disabled={!player.hasNext}
  onclick={() => player.next()}
>
  <SkipForward fill="currentColor" />
</button>

<style>
  button {
    flex: none;
    color: var(--ink);
  }

  .main,
  .main:hover {
    width: var(--play-button, var(--target));
    height: var(--play-button, var(--target));
    border-radius: 50%;
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
