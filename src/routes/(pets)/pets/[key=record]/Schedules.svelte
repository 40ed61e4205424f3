<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { historyOf } from '$lib/collections/pets/care/doses';
  import { schedule } from '$lib/collections/pets/care/records';
  import { Timetable } from '$lib/collections/pets/care/timetable';
  import type { Pet } from '$lib/collections/pets/kinds';
  import { useApp } from '$lib/ui/app.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import NotAllowed from '$lib/ui/form/NotAllowed.svelte';
  import { now } from '$lib/ui/now';
  import { currentSpace } from '$lib/ui/open-spaces';
  import type { Query } from '$lib/ui/query.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { agendaFor } from '../../care/agenda';
  import AgendaList from '../../care/AgendaList.svelte';
  import EntryDialog from '../../care/EntryDialog.svelte';
  import { extraDose, type EntrySubject } from '../../care/rows';
  import CareHistory from './CareHistory.svelte';
  import { schedulesOf } from './describe';
  import ScheduleCard from './ScheduleCard.svelte';
  import ScheduleForm from './ScheduleForm.svelte';

  /** A pet's daily care: what is due today, its schedules, and what has been given. */
  const { record: pet, query }: { record: Pet; query: Query } = $props();
  const app = useApp();

  const all = $derived(
    schedulesOf(app.reader, pet).map((one) => {
      const timetable = new Timetable(app.reader, one, now());
      return { pet, space: currentSpace(app), timetable, history: historyOf(timetable) };
    })
  );
  const agenda = $derived(agendaFor(pet.fields.archived ? [] : all, true));
  const mayAdd = $derived(app.mayCreate(schedule, pet));

  const key = $derived(query.get(schedule.name));
  const edited = $derived(app.reader.get(schedule, key));
  const open = (id: string): void => query.set({ [schedule.name]: id });
  let subject = $state.raw<EntrySubject>();
</script>

{#if agenda.rows.length || agenda.offers.length}
  <Section title="Today"><AgendaList {agenda} ofOnePet /></Section>
{/if}

{#if all.length || mayAdd}
  <Section title="Schedules">
    {#snippet actions()}
      {#if mayAdd}
        <button class="button quiet" onclick={() => open('new')}><Plus />Add schedule</button>
      {/if}
    {/snippet}
    {#each all as care (care.timetable.schedule.id)}
      <ScheduleCard
        {care}
        history={care.history}
        onedit={() => open(care.timetable.schedule.id)}
        onextra={() => (subject = { row: extraDose(care) })}
      />
    {:else}
      <p class="note muted">For medicine, meals or walks that come round every day or week.</p>
    {/each}
  </Section>
{/if}

<CareHistory {all} onopen={(chosen) => (subject = chosen)} />

{#if key === 'new' || edited}
  <Dialog title={edited ? 'Schedule' : 'New schedule'} onclose={() => open('')}>
    {#if edited ? app.mayChange(edited) : mayAdd}
      <ScheduleForm pet={edited?.fields.pet ?? pet.id} record={edited} onclose={() => open('')} />
    {:else}
      <NotAllowed record={edited} />
    {/if}
  </Dialog>
{/if}
{#if subject}<EntryDialog {subject} onclose={() => (subject = undefined)} />{/if}
