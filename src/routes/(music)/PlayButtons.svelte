<script lang="ts">
  import ListStart from '@lucide/svelte/icons/list-start';
  import Play from '@lucide/svelte/icons/play';
  import Shuffle from '@lucide/svelte/icons/shuffle';
  import { haveAudio } from '$lib/collections/music/audio';
  import { song, type Song } from '$lib/collections/music/kinds';
  import { named } from '$lib/ui/record/trash';
  import { useApp } from '$lib/ui/app.svelte';
  import { Player } from '$lib/ui/player/player.svelte';
  import { presence } from '$lib/ui/player/presence.svelte';
  import { linkFor } from '$lib/ui/record/display';

  /** Plays songs in their order. Where none has audio, it opens the first one's web link. */
  interface Props {
    songs: readonly Song[];
    /** "Play" shows even with nothing to play, and then says how to get some. */
    always?: boolean;
  }

  const { songs, always }: Props = $props();
  const app = useApp();

  const hasAudio = $derived(haveAudio(app.reader, songs));

  function play(): void {
    const link = songs
      .map(({ fields }) => linkFor(song.fields.location, fields.location))
      .find(Boolean);
    // eslint-disable-next-line baseline/use-baseline -- every browser opens a tab this way
    if (link && !hasAudio) open(link, '_blank', 'noopener,noreferrer');
    else Player.of(app).play(songs);
  }

  function playNext(): void {
    Player.of(app).playNext(songs);
    app.toasts.show(`Next in the queue: ${named(app, songs)}.`);
  }
</script>

{#if hasAudio || always}
  <button class="button" class:primary={hasAudio} onclick={play}>
    <Play fill="currentColor" />Play
  </button>
{/if}
{#if hasAudio && songs.length > 1}
  <button
    class="icon-button"
    title="Shuffle"
    aria-label="Shuffle"
    onclick={() => Player.of(app).play(songs, 'shuffled')}
  >
    <Shuffle />
  </button>
{/if}
{#if hasAudio && presence.hasQueue}
  <button class="icon-button" title="Play next" aria-label="Play next" onclick={playNext}>
    <ListStart />
  </button>
{/if}
