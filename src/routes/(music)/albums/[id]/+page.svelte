<script lang="ts">
  import Disc from '@lucide/svelte/icons/disc-3';
  import { page } from '$app/state';
  import { albumWith } from '$lib/collections/music/albums';
  import { song, type Song } from '$lib/collections/music/kinds';
  import { lengthInWords } from '$lib/collections/music/playlists';
  import { formatDuration } from '$lib/model/fields/duration';
  import { faceOf } from '$lib/model/files/gallery';
  import { nameOf } from '$lib/model/kind';
  import { useApp } from '$lib/ui/app.svelte';
  import Empty from '$lib/ui/Empty.svelte';
  import Rows from '$lib/ui/list/Rows.svelte';
  import Page from '$lib/ui/Page.svelte';
  import Badge from '$lib/ui/record/Badge.svelte';
  import AddButton from '../../AddButton.svelte';
  import KeepOnDevice from '../../KeepOnDevice.svelte';
  import PlayButtons from '../../PlayButtons.svelte';
  import PlayFromHere from '../../PlayFromHere.svelte';

  /** The address names any one of the album's songs. */
  const app = useApp();
  const back = { href: '/albums', label: 'Albums' };

  const named = $derived(app.reader.get(song, page.params.id));
  const album = $derived(named && albumWith(app.reader, named));
  const hasDiscs = $derived(album?.songs.some(({ fields }) => (fields.discNumber ?? 1) > 1));

  function summaryOf(track: Song): string {
    const { discNumber = 1, trackNumber, duration } = track.fields;
    const artist = app.reader.linked(track, 'artist').map(nameOf).join();
    return [
      hasDiscs && `Disc ${discNumber}`,
      trackNumber && `Track ${trackNumber}`,
      artist !== album?.artist && artist,
      duration && formatDuration(duration)
    ]
      .filter(Boolean)
      .join(' · ');
  }
</script>

{#if album}
  {@const { name, artist, year, songs, key } = album}
  <Page title={name} lead={[artist, year, lengthInWords(songs)].filter(Boolean).join(' · ')} {back}>
    {#snippet badge()}<Badge
        record={songs.find((one) => faceOf(app.reader, one)) ?? songs[0]}
        large
      />{/snippet}
    {#snippet actions()}<PlayButtons {songs} /><AddButton {songs} />{/snippet}
    <KeepOnDevice group={key} {songs} />
    <Rows records={songs} {summaryOf}>
      {#snippet rowActions(track)}<PlayFromHere song={track} {songs} />{/snippet}
    </Rows>
  </Page>
{:else}
  <Page title="Album not found" {back}>
    <Empty
      icon={Disc}
      title="It is not here"
      text="Its songs may have been changed or deleted, or be in another space."
    />
  </Page>
{/if}
