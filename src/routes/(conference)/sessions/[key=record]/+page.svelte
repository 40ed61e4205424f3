<script lang="ts">
  import { session } from '$lib/collections/conference/kinds';
  import { doubleBookingsIn, namesOf } from '$lib/collections/conference/timetable';
  import { useApp } from '$lib/ui/app.svelte';
  import Details from '$lib/ui/record/Details.svelte';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import RecordPage from '$lib/ui/record/RecordPage.svelte';

  const app = useApp();
</script>

<RecordLoader kind={session}>
  {#snippet children(record)}
    {@const rivals = doubleBookingsIn(app.reader.all(session)).get(record.id)}
    <RecordPage hasDetails {record}>
      {#if rivals}
        <p class="note warn">
          <bdi>{record.fields.room}</bdi> is also booked for {namesOf(rivals)} at this time.
        </p>
      {/if}
      <Details {record} />
    </RecordPage>
  {/snippet}
</RecordLoader>
