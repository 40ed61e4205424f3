<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Printer from '@lucide/svelte/icons/printer';
  import { dueFor, latestFirst } from '$lib/collections/pets/health';
  import { healthRecord, pet, type HealthRecord } from '$lib/collections/pets/kinds';
  import { formatDay } from '$lib/model/calendar';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import Row from '$lib/ui/list/Row.svelte';
  import VirtualList from '$lib/ui/list/VirtualList.svelte';
  import { currentSpace } from '$lib/ui/open-spaces';
  import { Query } from '$lib/ui/query.svelte';
  import Details from '$lib/ui/record/Details.svelte';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import PartDialog from '$lib/ui/record/PartDialog.svelte';
  import RecordPage from '$lib/ui/record/RecordPage.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { today } from '$lib/ui/today';
  import CalendarButton from '../../CalendarButton.svelte';
  import DueList from '../../DueList.svelte';
  import { givenIn } from '../../dues';
  import GivenList from '../../GivenList.svelte';
  import Archive from './Archive.svelte';
  import { describePet, typeOf } from './describe';
  import Schedules from './Schedules.svelte';
  import Weight from './Weight.svelte';

  const app = useApp();
  const query = new Query();

  function summaryOf(dose: HealthRecord): string {
    const { date, ended, notes } = dose.fields;
    return [typeOf(dose), formatDay(date), ended && 'ended', notes].filter(Boolean).join(' · ');
  }
</script>

<RecordLoader kind={pet}>
  {#snippet children(record)}
    {@const history = latestFirst(app.reader.referring(healthRecord, 'pet', record.id))}
    {@const space = currentSpace(app)}
    {@const dues = dueFor(app.reader, today(), history).map((due) => ({ ...due, space }))}
    {@const { archived, name } = record.fields}
    <RecordPage
      hasDetails
      {record}
      lead={describePet(record, app.collections.shownOf(record), today())}
    >
      {#snippet actions()}
        <a class="button" href="{addressOf(app.reader, record)}/care"><Printer />Care sheet</a>
      {/snippet}
      {#snippet more()}{#if app.mayChange(record)}<Archive {record} />{/if}{/snippet}

      {#if archived}
        <p class="note">
          Archived: this pet has {archived === 'died' ? 'died' : 'been rehomed'}. The records are
          kept, and nothing is due.
        </p>
      {/if}
      <Details {record} except={['archived']} />

      <GivenList rows={givenIn(space, undefined, history)} ofOnePet />
      <Schedules {record} {query} />

      {#if dues.length}
        <Section title="Coming up">
          {#snippet actions()}<CalendarButton {dues} {name} />{/snippet}
          <DueList {dues} ofOnePet />
        </Section>
      {/if}

      <Section title="Health">
        {#snippet actions()}
          {#if app.mayCreate(healthRecord, record)}
            <button class="button quiet" onclick={() => query.set({ [healthRecord.name]: 'new' })}>
              <Plus />Add health record
            </button>
          {/if}
        {/snippet}
        {#if history.length}
          <VirtualList items={history}>
            {#snippet row(dose)}
              <Row
                record={dose}
                summary={summaryOf(dose)}
                onopen={() => query.set({ [healthRecord.name]: dose.id })}
              />
            {/snippet}
          </VirtualList>
        {:else if !app.mayCreate(healthRecord, record)}
          <p class="note muted">No health records yet.</p>
        {:else}
          <p class="note muted">
            Add a vaccination, a medicine or a vet visit. Give it a next due date, and Home will
            show it in time.
          </p>
        {/if}
      </Section>

      <Weight {record} {query} />
    </RecordPage>
    <PartDialog kind={healthRecord} preset={{ pet: record.id }} {query} />
  {/snippet}
</RecordLoader>
