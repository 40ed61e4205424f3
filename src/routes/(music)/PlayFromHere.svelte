<script lang="ts">
  import AudioLines from '@lucide/svelte/icons/audio-lines';
  import CloudOff from '@lucide/svelte/icons/cloud-off';
  import Play from '@lucide/svelte/icons/play';
  import { audioOf } from '$lib/collections/music/audio';
  import { nameOf } from '$lib/model/kind';
  import type { StoredRecord } from '$lib/model/record';
  import { useApp } from '$lib/ui/app.svelte';
  import { Player } from '$lib/ui/player/player.svelte';

  /** In a row: plays its song, and then those below it. A song without audio has none. */
  interface Props {
    song: StoredRecord;
    songs: readonly StoredRecord[];
    /** Where the song may be in the list twice. */
    index?: number;
  }

  const { song, songs, index }: Props = $props();
  const app = useApp();

  const player = $derived(audioOf(app.reader, song) && Player.of(app));
  const canPlay = $derived(player?.canPlay({ space: app.workspace.replica.space, song: song.id }));
  const isHeard = $derived(player?.deck.isPlaying && player.track?.song.id === song.id);
</script>

{#if player}
  <button
    class="icon-button"
    class:unavailable={!canPlay}
    class:heard={isHeard}
    title={canPlay ? 'Play from here' : 'It cannot play now'}
    aria-label={canPlay ? `Play from ${nameOf(song)}` : `${nameOf(song)} cannot play now`}
    onclick={() =>
      canPlay ? player.play(songs, index ?? songs.indexOf(song)) : player.play([song])}
  >
    {#if !canPlay}<CloudOff />{:else if isHeard}<AudioLines />{:else}<Play />{/if}
  </button>
{/if}

<style>
  button {
    outline-offset: -3px;
  }

  .heard,
  :global(li:has(.icon-button.heard) .name) {
    color: var(--accent);
  }

  :global(li:has(.icon-button.unavailable) .name) {
    color: var(--muted);
    font-weight: 400;
  }

  :global(li:has(.icon-button.unavailable) .badge) {
    filter: grayscale(1);
    opacity: 0.45;
  }
</style>
