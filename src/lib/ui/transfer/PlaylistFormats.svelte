<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Playlist } from '$lib/collections/music/kinds';
  import { useApp } from '../app.svelte';
  import { exportPlaylist, type PlaylistFormat } from './exports';

  const { playlist, ondone }: { playlist: Playlist; ondone?: () => void } = $props();
  const app = useApp();

  const FORMATS: PlaylistFormat[] = ['m3u8', 'xspf', 'csv'];
</script>

<div class="cluster">
  {#each FORMATS as format (format)}
    <button class="button" onclick={() => exportPlaylist(app, playlist, format).then(ondone)}>
      <Download />{format.toUpperCase()}
    </button>
  {/each}
</div>
<small>
  Most players open M3U8, and VLC opens XSPF too. CSV is for spreadsheets and transfer services.
</small>

<style>
  .button {
    gap: var(--s1);
    padding-inline: var(--s3);
  }
</style>
