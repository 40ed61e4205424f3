<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import ListMusic from '@lucide/svelte/icons/list-music';
  import { v7 as newId } from 'uuid';
  import { goto } from '$app/navigation';
  import { entry, playlist, song, type Playlist } from '$lib/collections/music/kinds';
  import {
    duplicated,
    entriesOf,
    isLong,
    lengthInWords,
    songsOf
  } from '$lib/collections/music/playlists';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import Empty from '$lib/ui/Empty.svelte';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import RecordPage from '$lib/ui/record/RecordPage.svelte';
  import ExportButton from '$lib/ui/transfer/ExportButton.svelte';
  import KeepOnDevice from '../../KeepOnDevice.svelte';
  import PlayButtons from '../../PlayButtons.svelte';
  import AddSong from './AddSong.svelte';
  import Entries from './Entries.svelte';

  const app = useApp();

  async function duplicate(list: Playlist, { detail: taps }: MouseEvent): Promise<void> {
    if (taps > 1) return;
    const id = newId();
    await app.act(duplicated(app.reader, list, id, newId), 'This is the copy.');
    const copy = app.reader.get(playlist, id);
    if (copy) await goto(addressOf(app.reader, copy));
  }
</script>

<RecordLoader kind={playlist}>
  {#snippet children(record)}
    {@const entries = entriesOf(app.reader, record.id)}
    {@const songs = songsOf(app.reader, entries)}
    {@const { description } = app.collections.shownOf(record)}
    <RecordPage {record} lead={lengthInWords(songs)} isLong={isLong(entries)}>
      {#snippet firstActions()}<PlayButtons {songs} always />{/snippet}
      {#snippet more()}
        {#if app.mayCreate(playlist)}
          <button class="button quiet" onclick={(event) => duplicate(record, event)}>
            <Copy />Duplicate
          </button>
        {/if}
        <ExportButton playlist={record} />
      {/snippet}
      {#if description}<p dir="auto">{description}</p>{/if}
      <KeepOnDevice group={record.id} {songs} />
      <div class="stack" style:--gap="var(--s3)">
        {#if app.mayCreate(entry, record)}<AddSong list={record} {entries} />{/if}
        {#if entries.length}
          <Entries list={record.id} {entries} />
        {:else if !app.mayCreate(entry, record)}
          <p class="note muted">No songs in it yet.</p>
        {:else if app.listing(song).records.length}
          <Empty
            icon={ListMusic}
            title="No songs in it yet"
            text="Type a name above to add or create one, or select many at once among your songs."
          >
            <a class="button" href="/songs">Go to songs</a>
          </Empty>
        {:else}
          <Empty
            icon={ListMusic}
            title="No songs in it yet"
            text="Type a name above to create the first, or bring in your library."
          >
            <a class="button" href="/import">Import a file</a>
          </Empty>
        {/if}
      </div>
    </RecordPage>
  {/snippet}
</RecordLoader>

<style>
  p {
    white-space: pre-wrap;
  }
</style>
