<script lang="ts">
  import type { Album } from '$lib/collections/music/albums';
  import { faceOf } from '$lib/model/files/gallery';
  import type { StoredRecord } from '$lib/model/record';
  import { useApp } from '$lib/ui/app.svelte';
  import Tiles from '$lib/ui/files/Tiles.svelte';

  const { albums }: { albums: readonly Album[] } = $props();
  const app = useApp();

  /** An album is shown by the first of its songs that has a cover. */
  const shown = $derived(
    new Map<StoredRecord, Album>(
      albums.map((album) => [
        album.songs.find((one) => faceOf(app.reader, one)) ?? album.songs[0],
        album
      ])
    )
  );

  function describe(song: StoredRecord): { title: string; summary: string; href: string } {
    const { name = '', artist, year } = shown.get(song) ?? {};
    return {
      title: name,
      summary: [artist, year].filter(Boolean).join(' · '),
      href: `/albums/${song.id}`
    };
  }
</script>

<Tiles records={[...shown.keys()]} {describe} />
