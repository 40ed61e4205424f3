<script lang="ts">
  import Disc from '@lucide/svelte/icons/disc-3';
  import { albumsOf } from '$lib/collections/music/albums';
  import { song } from '$lib/collections/music/kinds';
  import { counted, searchKey } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import Empty from '$lib/ui/Empty.svelte';
  import SearchBox from '$lib/ui/list/SearchBox.svelte';
  import Page from '$lib/ui/Page.svelte';
  import { Query } from '$lib/ui/query.svelte';
  import PlaceTabs from '$lib/ui/shell/PlaceTabs.svelte';
  import AlbumTiles from '../AlbumTiles.svelte';

  const app = useApp();
  const query = new Query();

  const all = $derived(albumsOf(app.reader, app.reader.all(song)));
  const texts = $derived(all.map(({ name, artist }) => searchKey(`${name} ${artist}`)));
  const words = $derived(searchKey(query.get('q')).split(' ').filter(Boolean));
  const albums = $derived(
    words.length ? all.filter((_, at) => words.every((word) => texts[at]?.includes(word))) : all
  );
</script>

<PlaceTabs />
<Page title="Albums">
  {#if all.length}
    <div class="stack" style:--gap="var(--s3)">
      <SearchBox label="Search albums" bind:value={() => query.get('q'), (q) => query.set({ q })} />
      <small role="status">{counted(albums.length, 'album')}</small>
      <AlbumTiles {albums} />
    </div>
  {:else}
    <Empty
      icon={Disc}
      title="No albums yet"
      text="Albums appear here as you name them on songs, or import your music files."
    >
      {#if app.mayCreate(song)}<a class="button" href="/import">Import music</a>{/if}
    </Empty>
  {/if}
</Page>
