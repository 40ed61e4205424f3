<script lang="ts">
  import ListPlus from '@lucide/svelte/icons/list-plus';
  import { entry } from '$lib/collections/music/kinds';
  import { nameOf } from '$lib/model/kind';
  import type { StoredRecord } from '$lib/model/record';
  import { useApp } from '$lib/ui/app.svelte';
  import AddToPlaylist from './AddToPlaylist.svelte';

  /** "Add to playlist", for one song or many. In a row it is only an icon. */
  interface Props {
    songs: readonly StoredRecord[];
    inRow?: boolean;
    onadded?: () => void;
  }

  const { songs, inRow, onadded }: Props = $props();
  const app = useApp();

  let isOpen = $state(false);
</script>

{#if app.mayCreate(entry)}
  <button
    class={inRow ? 'icon-button' : 'button'}
    title={inRow ? `Add ${songs.map(nameOf).join()} to a playlist` : undefined}
    disabled={!songs.length}
    onclick={() => (isOpen = true)}
  >
    <ListPlus /><span class:visually-hidden={inRow}>Add to playlist</span>
  </button>
{/if}

{#if isOpen}<AddToPlaylist {songs} {onadded} onclose={() => (isOpen = false)} />{/if}
