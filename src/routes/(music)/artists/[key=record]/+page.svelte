<script lang="ts">
  import { artist, genre, song } from '$lib/collections/music/kinds';
  import { counted } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import Chips from '$lib/ui/record/Chips.svelte';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import RecordPage from '$lib/ui/record/RecordPage.svelte';
  import Songs from '../../Songs.svelte';

  const app = useApp();
</script>

<RecordLoader kind={artist}>
  {#snippet children(record)}
    {@const songs = app.reader.referring(song, 'artist', record.id)}
    {@const featured = app.reader.referring(song, 'featured', record.id)}
    <RecordPage {record} lead="Artist · {counted(songs.length, 'song')}">
      <Chips
        title="Genres"
        kind={genre}
        ids={[...songs, ...featured].flatMap(({ fields }) => fields.genres)}
      />
      <Songs title="Songs" {songs} preset="artist={record.id}" />
      {#if featured.length}<Songs
          title="Featured on"
          songs={featured}
          isAside={songs.length > 0}
        />{/if}
    </RecordPage>
  {/snippet}
</RecordLoader>
