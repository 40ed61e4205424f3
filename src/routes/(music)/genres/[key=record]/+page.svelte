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

<RecordLoader kind={genre}>
  {#snippet children(record)}
    {@const songs = app.reader.referring(song, 'genres', record.id)}
    <RecordPage {record} lead="Genre · {counted(songs.length, 'song')}">
      <Chips title="Artists" kind={artist} ids={songs.map(({ fields }) => fields.artist)} />
      <Songs title="Songs" {songs} preset="genres={record.id}" />
    </RecordPage>
  {/snippet}
</RecordLoader>
