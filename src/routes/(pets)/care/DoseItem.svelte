<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import { LATE_MS, statusOf } from '$lib/collections/pets/care/doses';
  import { isGiven } from '$lib/collections/pets/care/log';
  import type { CareEntry } from '$lib/collections/pets/care/records';
  import { givenLately, notBefore } from '$lib/collections/pets/care/repeats';
  import { clockAt, dayFrom, placeOf, whenInWords } from '$lib/collections/pets/care/words';
  import { deviceZone } from '$lib/model/zones';
  import CareItem from '../CareItem.svelte';
  import Records from '../Records.svelte';
  import { mayRecord, record, remarksOn, whenAndWho, type DoseRow } from './rows';

  interface Props {
    row: DoseRow;
    ofOnePet?: boolean;
    /** Opens an entry to be corrected or, without one, a new entry. */
    onopen: (entry?: CareEntry) => void;
  }
  const { row, ofOnePet, onopen }: Props = $props();

  const zone = deviceZone();
  const { space, pet, timetable, due, at, entries } = $derived(row);
  const { schedule, now, rule } = $derived(timetable);
  const status = $derived(statusOf(row));
  const isOffer = $derived(!due && !entries.length);
  const day = $derived(dayFrom(now, at, zone));
  const dose = $derived(due ? due.dose : timetable.dose);
  const earliest = $derived(entries.length ? undefined : notBefore(timetable));
  const last = $derived(isOffer ? timetable.log.latest(now, isGiven) : givenLately(timetable, at));
  const WORDS = { upcoming: '', due: 'Due now', late: 'Late', done: 'Given', skipped: 'Skipped' };
  let isBusy = false;

  async function answer({ detail: taps }: MouseEvent, skipped?: true): Promise<void> {
    if (taps > 1 || isBusy) return;
    const isTooSoon = earliest && (isOffer || (rule.unit === 'hours' && earliest > now + LATE_MS));
    if (isTooSoon && !skipped) return onopen();
    isBusy = true;
    await record(row, skipped && { skipped, amount: undefined });
    isBusy = false;
  }
</script>

{#snippet clock()}
  <time class={status} datetime={new Date(at).toISOString()}>{clockAt(at, zone)}</time>
{/snippet}

{#snippet recorded()}
  <Records {space} records={entries} given={entries.filter(isGiven)}>
    {#snippet line(entry)}
      <b class:given={isGiven(entry)}>{WORDS[isGiven(entry) ? 'done' : 'skipped']}</b>
      <bdi>{[whenAndWho(row, entry), ...remarksOn(row, entry)].join(' · ')}</bdi>
    {/snippet}
    {#snippet edit(entry)}
      {#if schedule.fields.measure && entry.fields.reading === undefined}
        <button class="button quiet reading" onclick={() => onopen(entry)}>Add reading</button>
      {:else}
        <button class="icon-button" title="Correct" onclick={() => onopen(entry)}>
          <Pencil /><span class="visually-hidden">Correct</span>
        </button>
      {/if}
    {/snippet}
  </Records>
{/snippet}

{#snippet advice()}
  {#if last}<small>Last given {whenAndWho(row, last)}</small>{/if}
  <p class="muted" dir="auto">{schedule.fields.instructions}</p>
{/snippet}

<CareItem
  {space}
  record={schedule}
  pet={ofOnePet ? undefined : pet}
  sign={isOffer ? undefined : clock}
  below={entries.length ? recorded : last || schedule.fields.instructions ? advice : undefined}
>
  {#if isOffer}
    <span>
      {earliest
        ? `Not again before ${whenInWords(now, earliest, zone).replace('at ', '')}`
        : 'As needed'}
    </span>
  {:else if !entries.length && WORDS[status]}
    <span class:late={status === 'late'} class:done={status === 'due'}>{WORDS[status]}</span>
  {/if}
  {#if day !== 'today'}<span>{due ? 'Due ' : ''}{day}</span>{/if}
  {#if dose}<bdi>{dose}</bdi>{/if}
  {#if due && clockAt(at, due.zone) !== clockAt(at, zone)}
    <span>{clockAt(at, due.zone)} {placeOf(due.zone)} time</span>
  {/if}
  {#snippet buttons(about)}
    {#if mayRecord(row) && !entries.length}
      {#if due}
        <button class="button quiet" aria-describedby={about} onclick={(tap) => answer(tap, true)}>
          Skip
        </button>
      {/if}
      <button
        class="button {status === 'upcoming' || isOffer ? 'soft' : 'primary'}"
        aria-describedby={about}
        onclick={(tap) => answer(tap)}
      >
        <Check />Done
      </button>
    {:else if mayRecord(row) && due}
      <button
        class="icon-button"
        title="Record another"
        aria-describedby={about}
        onclick={({ detail: taps }) => taps < 2 && onopen()}
      >
        <Plus /><span class="visually-hidden">Record another</span>
      </button>
    {/if}
  {/snippet}
</CareItem>

<style>
  time {
    flex: none;
    width: 2.5rem;
    font-size: 0.9375rem;
    font-weight: 700;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  time.late {
    color: var(--danger);
  }

  time.done,
  time.skipped {
    color: var(--muted);
  }

  .given {
    color: var(--good);
  }

  .reading {
    flex: none;
  }

  p {
    font-size: var(--small);
    white-space: pre-wrap;
  }
</style>
