<script lang="ts">
  import { attendee, session } from '$lib/collections/conference/kinds';
  import { clashesIn, inTimeOrder } from '$lib/collections/conference/timetable';
  import { counted } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import RecordPage from '$lib/ui/record/RecordPage.svelte';
  import Timetable from '../../sessions/Timetable.svelte';

  const app = useApp();
</script>

<RecordLoader kind={attendee}>
  {#snippet children(record)}
    {@const sessions = inTimeOrder(app.reader.referring(session, 'attendees', record.id))}
    {@const clashes = clashesIn(sessions)}
    <RecordPage
      {record}
      lead={counted(sessions.length, 'session') +
        (clashes.size ? `, ${clashes.size} of them clashing` : '')}
    >
      {#if sessions.length}
        <Timetable {sessions} {clashes} />
      {:else}
        <p class="note muted">No sessions yet. Tick some under Edit, or on a session’s own form.</p>
      {/if}
    </RecordPage>
  {/snippet}
</RecordLoader>
