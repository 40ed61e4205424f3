<script lang="ts">
  import { isGiven } from '$lib/collections/pets/care/log';
  import { supplyInWords } from '$lib/collections/pets/care/words';
  import { collection as pets } from '$lib/collections/pets/kinds';
  import { closeReminders } from '$lib/device/browser/notifications';
  import { tagOf } from '$lib/model/reminders';
  import { deviceZone } from '$lib/model/zones';
  import { addressOf } from '$lib/ui/addresses';
  import { accent } from '$lib/ui/looks';
  import type { Agenda } from './agenda';
  import DoseItem from './DoseItem.svelte';
  import EntryDialog from './EntryDialog.svelte';
  import { careTitle, type EntrySubject } from './rows';

  /** The day in order of time. A row stays where it is when it is done, so no tap goes astray. */
  const { agenda, ofOnePet }: { agenda: Agenda; ofOnePet?: boolean } = $props();

  let subject = $state.raw<EntrySubject>();
  const rows = $derived([...agenda.rows, ...agenda.offers]);

  // "Done" on a notification that is still on the screen would record the dose a second time.
  $effect(() => {
    const settled = agenda.rows.filter(({ entries }) => entries.some(isGiven));
    const tags = settled.map(({ timetable, due }) => tagOf(timetable.schedule.id, due?.wall ?? ''));
    if (tags.length) closeReminders((tag) => tags.includes(tag)).catch(reportError);
  });
</script>

{#if rows.length}
  <ul class="card divided" {...accent(pets)}>
    {#each rows as row (row.id)}
      <DoseItem {row} {ofOnePet} onopen={(entry) => (subject = { row, entry })} />
    {/each}
  </ul>
{/if}
{#each ofOnePet ? [] : agenda.shortages as care (care.timetable.schedule.id)}
  {@const { space, pet, supply, timetable } = care}
  <p class="note warn">
    <b>Running low:</b>
    <a href={addressOf(space.reader, pet)}><bdi>{careTitle(care)}</bdi></a>.
    {supplyInWords(timetable.schedule, supply, timetable.now, deviceZone())}.
  </p>
{/each}

{#if subject}<EntryDialog {subject} onclose={() => (subject = undefined)} />{/if}
