<script lang="ts">
  import Heart from '@lucide/svelte/icons/heart';
  import type { Reader } from '$lib/model/reader';
  import type { RecordId } from '$lib/model/record';
  import { useApp } from '../app.svelte';
  import { Listening } from './listening.svelte';

  /** @prop reader is that of the song's space. */
  const { song, reader }: { song: RecordId; reader: Reader } = $props();
  const listening = Listening.of(useApp());
  const isOn = $derived(listening.isFavourite(reader, song));
</script>

<button
  class="icon-button"
  title="Favourite"
  aria-label="Favourite"
  aria-pressed={isOn}
  onclick={() => listening.toggleFavourite(reader, song)}
>
  <Heart fill={isOn ? 'currentColor' : 'none'} />
</button>

<style>
  [aria-pressed='true'] {
    color: var(--accent);
  }
</style>
