<script lang="ts">
  import Disc from '@lucide/svelte/icons/disc-3';
  import FileMusic from '@lucide/svelte/icons/file-music';
  import { entry, song } from '$lib/collections/music/kinds';
  import { attachment } from '$lib/model/files/attachment';
  import { counted } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import { Additions } from '$lib/ui/files/additions.svelte';
  import FilePicker from '$lib/ui/files/FilePicker.svelte';
  import Rows from '$lib/ui/list/Rows.svelte';
  import FavouriteButton from '$lib/ui/player/FavouriteButton.svelte';
  import { Listening } from '$lib/ui/player/listening.svelte';
  import Details from '$lib/ui/record/Details.svelte';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import RecordPage from '$lib/ui/record/RecordPage.svelte';
  import { byName, linkFor } from '$lib/ui/record/display';
  import Section from '$lib/ui/Section.svelte';
  import AddButton from '../../AddButton.svelte';

  import PlayButtons from '../../PlayButtons.svelte';

  const app = useApp();
  const additions = new Additions(app);
  const listening = Listening.of(app);
</script>

<RecordLoader kind={song}>
  {#snippet children(record)}
    {@const entries = app.reader.referring(entry, 'song', record.id)}
    {@const plays = listening.tallies.get(record.id)?.count}
    <RecordPage
      hasDetails
      {record}
      lead={plays ? `Song · played ${counted(plays, 'time')}` : undefined}
    >
      {#snippet firstActions()}
        <PlayButtons
          songs={[record]}
          always={!!linkFor(song.fields.location, record.fields.location)}
        />
        <FavouriteButton song={record.id} reader={app.reader} />
      {/snippet}
      {#snippet actions()}<AddButton songs={[record]} />{/snippet}
      <Details {record} />
      <div class="more cluster screen-only">
        {#if app.mayCreate(attachment, record)}
          <FilePicker
            label="Add audio"
            icon={FileMusic}
            accept="audio/*,.mp3,.flac,.m4a,.ogg,.opus,.wav"
            onchoose={(files) => additions.add(record, files, true)}
          />
        {/if}
        {#if record.fields.album}<a class="button quiet" href="/albums/{record.id}">
            <Disc />Go to album
          </a>{/if}
        {#if additions.remaining}<small role="status">Adding…</small>{/if}
      </div>
      <Section title="Playlists">
        <Rows
          records={byName(app.reader.linkedFrom(entries, 'playlist'))}
          none="It is not in a playlist yet."
        />
      </Section>
    </RecordPage>
  {/snippet}
</RecordLoader>

<style>
  .more {
    gap: 0;
    margin: calc(-1 * var(--s4)) 0 calc(-1 * var(--s2)) calc(-1 * var(--s3));
  }
</style>
