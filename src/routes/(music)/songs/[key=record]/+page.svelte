<script lang="ts">
  import { entry, song } from '$lib/collections/music/kinds';
  import { useApp } from '$lib/ui/app.svelte';
  import Rows from '$lib/ui/list/Rows.svelte';
  import Details from '$lib/ui/record/Details.svelte';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import RecordPage from '$lib/ui/record/RecordPage.svelte';
  import { byName } from '$lib/ui/record/display';
  import Section from '$lib/ui/Section.svelte';
  import AddButton from '../../AddButton.svelte';

  const app = useApp();
</script>

<RecordLoader kind={song}>
  {#snippet children(record)}
    {@const entries = app.reader.referring(entry, 'song', record.id)}
    <RecordPage hasDetails {record}>
      {#snippet actions()}<AddButton songs={[record]} />{/snippet}
      <Details {record} />
      <Section title="Playlists">
        <Rows
          records={byName(app.reader.linkedFrom(entries, 'playlist'))}
          none="It is not in a playlist yet."
        />
      </Section>
    </RecordPage>
  {/snippet}
</RecordLoader>
