<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import { running } from '$lib/collections/pets/care/running';
  import { dueFor, latestFirst } from '$lib/collections/pets/health';
  import {
    healthRecord,
    owner,
    pet,
    weighIn,
    type HealthRecord
  } from '$lib/collections/pets/kinds';
  import { formatWeight, weightSeries } from '$lib/collections/pets/weight';
  import { formatDay, type Day } from '$lib/model/calendar';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import { now } from '$lib/ui/now';
  import Page from '$lib/ui/Page.svelte';
  import Badge from '$lib/ui/record/Badge.svelte';
  import Details from '$lib/ui/record/Details.svelte';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { today } from '$lib/ui/today';
  import { describePet, schedulesOf, typeOf } from '../describe';
  import ScheduleFacts from '../ScheduleFacts.svelte';

  const app = useApp();

  /** What is noted about an owner is not for a stranger's eyes, except how to reach them. */
  const withheld = $derived([
    'notes',
    ...Object.entries(app.schema.get(owner.name).kind.fields).flatMap(([name, { own }]) =>
      own && !['phone', 'email'].includes(own.types[0] ?? '') ? name : []
    )
  ]);
</script>

{#snippet table(title: string, when: string, rows: readonly { dose: HealthRecord; day: Day }[])}
  {#if rows.length}
    <Section {title}>
      <table>
        <thead><tr><th>{when}</th><th>What</th></tr></thead>
        <tbody>
          {#each rows as { dose, day } (dose.id)}
            <tr>
              <td>{formatDay(day)}</td>
              <td>
                <b><bdi>{dose.fields.name}</bdi></b>
                <small>{typeOf(dose)}{dose.fields.ended ? ', ended' : ''}</small>
                {#if dose.fields.notes}<p dir="auto">{dose.fields.notes}</p>{/if}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    </Section>
  {/if}
{/snippet}

<RecordLoader kind={pet}>
  {#snippet children(record)}
    {@const history = latestFirst(app.reader.referring(healthRecord, 'pet', record.id))}
    {@const shown = app.collections.shownOf(record)}
    {@const person = app.reader.get(owner, shown.owner)}
    {@const { unit, points } = weightSeries(app.reader.referring(weighIn, 'pet', record.id))}
    {@const latest = points.at(-1)}
    {@const timetables = running(app.reader, now(), schedulesOf(app.reader, record))
      .map(({ timetable }) => timetable)
      .filter((one) => one.next() || one.isOnOffer() || one.rule.paused)}
    <Page
      title="Care sheet for {record.fields.name}"
      lead={describePet(record, shown, today())}
      back={{ href: addressOf(app.reader, record), label: record.fields.name }}
    >
      {#snippet badge()}<Badge {record} large />{/snippet}
      {#snippet actions()}
        <button class="button primary" onclick={() => print()}><Printer />Print</button>
      {/snippet}

      <Details {record} except={['owner']} />
      {#if latest}<p>
          Weighed <b>{formatWeight(latest.weight, unit)}</b> on {formatDay(latest.day)}.
        </p>{/if}
      {#if person}
        <Section title="Owner: {person.fields.name}">
          <Details record={person} except={withheld} />
        </Section>
      {/if}
      {#if timetables.length}
        <Section title="Schedules">
          <table>
            <thead><tr><th>What</th><th>When and how</th></tr></thead>
            <tbody>
              {#each timetables as timetable (timetable.schedule.id)}
                <tr>
                  <td>
                    <b><bdi>{timetable.schedule.fields.name}</bdi></b>
                    {#if timetable.rule.paused}<p>Paused: do not give.</p>{/if}
                  </td>
                  <td><ScheduleFacts {timetable} /></td>
                </tr>
              {/each}
            </tbody>
          </table>
        </Section>
      {/if}
      {@render table('Treatments', 'Next due', dueFor(app.reader, today(), history))}
      {@render table(
        'Health history',
        'Date',
        history.map((dose) => ({ dose, day: dose.fields.date }))
      )}
      <small>As of {formatDay(today())}.</small>
    </Page>
  {/snippet}
</RecordLoader>

<style>
  table {
    border-collapse: collapse;
  }

  tr {
    border-bottom: 1px solid var(--line);
    break-inside: avoid;
  }

  th,
  td {
    padding: var(--s2) var(--s3) var(--s2) 0;
    text-align: left;
    vertical-align: baseline;
  }

  th {
    color: var(--muted);
    font-size: var(--small);
  }

  th:first-child {
    width: 7.5rem;
  }

  td p {
    white-space: pre-wrap;
  }
</style>
