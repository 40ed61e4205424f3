<script lang="ts">
  import { untrack } from 'svelte';
  import { isGiven, timeOf } from '$lib/collections/pets/care/log';
  import { careEntry } from '$lib/collections/pets/care/records';
  import { notBefore } from '$lib/collections/pets/care/repeats';
  import { whenInWords } from '$lib/collections/pets/care/words';
  import { dateTime, formatValue, parseValue, typedProblem, type Field } from '$lib/model/fields';
  import type { Fields } from '$lib/model/record';
  import { editOperations } from '$lib/model/recreate';
  import { deviceZone, instantOf, MINUTE_MS, timestampAt, wallTimeAt } from '$lib/model/zones';
  import Dialog from '$lib/ui/Dialog.svelte';
  import { focusProblem } from '$lib/ui/form/focus';
  import type { Problems } from '$lib/ui/form/problems';
  import ValueInput from '$lib/ui/form/ValueInput.svelte';
  import { careTitle, record, whenAndWho, type EntrySubject } from './rows';

  /** Corrects an entry, or records one that takes more than a tap: a missed or an extra dose. */
  const props: { subject: EntrySubject; onclose: () => void } = $props();
  const { row, entry, at = Date.now() } = untrack(() => props.subject);
  const { space, timetable, due } = row;
  const zone = deviceZone();

  const { amount, reading, note, skipped } = careEntry.fields;
  const asked: Record<string, Field> = {
    time: dateTime('Time', { required: true }),
    amount,
    reading: { ...reading, label: timetable.schedule.fields.measure ?? reading.label },
    note,
    ...(due && { skipped })
  };
  const seen: Fields = entry?.fields ?? { amount: due ? due.dose : timetable.dose };
  const start: Record<string, string> = {
    ...Object.fromEntries(
      Object.entries(asked).map(([name, field]) => [name, formatValue(field, seen[name])])
    ),
    time: wallTimeAt(entry ? timeOf(entry) : at, zone)
  };

  const texts = $state({ ...start });
  let problems = $state.raw<Problems>({});
  let form = $state<HTMLFormElement>();
  let isBusy = false;

  function warningFor(): string | undefined {
    const given = row.entries.findLast(isGiven);
    if (given) return `This was already given ${whenAndWho(row, given)}.`;
    const [last, earliest] = [timetable.log.latest(timetable.now, isGiven), notBefore(timetable)];
    const before = last ? ` The last one was given ${whenAndWho(row, last)}.` : '';
    if (earliest && props.subject.at === undefined)
      return `The next may be given ${whenInWords(timetable.now, earliest, zone)}.${before}`;
    return due || timetable.isOnOffer() ? undefined : `This is an extra dose.${before}`;
  }
  const warning = entry ? undefined : untrack(warningFor);

  function timeProblem(typed = ''): string | undefined {
    if (typed === start.time) return undefined;
    if (typed < '2000') return 'Time must be in 2000 or later.';
    if (instantOf(typed, zone) > Date.now() + MINUTE_MS) return 'Time must not be in the future.';
  }

  function wanted(): Fields {
    const values = Object.entries(asked).map(([name, field]) => [
      name,
      parseValue(field, texts[name] ?? '') ?? undefined
    ]);
    const instant = texts.time === start.time ? at : instantOf(texts.time ?? '', zone);
    const isKept = entry && texts.time === start.time;
    const time = isKept ? entry.fields.time : timestampAt(instant, timetable.rule.zone);
    return { ...seen, ...Object.fromEntries(values), time };
  }

  async function save(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (isBusy) return;
    const found = Object.entries(asked).map(([name, field]) => [
      name,
      typedProblem(field, texts[name] ?? '') ??
        (name === 'time' ? timeProblem(texts.time) : undefined)
    ]);
    problems = Object.fromEntries(found);
    if (Object.values(problems).some(Boolean)) return focusProblem(form);

    isBusy = true;
    const edits = (from: Fields, to: Fields) =>
      editOperations(careEntry, entry?.id ?? '', from, to);
    const isSaved = await (entry
      ? space.act(edits(seen, wanted()), 'Corrected.', edits(wanted(), seen))
      : record(row, wanted()));
    isBusy = false;
    if (isSaved) props.onclose();
  }

  function remove(id: string): void {
    void space.act([{ op: 'delete', id }], 'Removed.', [{ op: 'restore', id }]);
    props.onclose();
  }
</script>

<Dialog title={careTitle(row)} onclose={props.onclose}>
  <form class="stack" novalidate bind:this={form} onsubmit={save}>
    {#if warning}<p class="note warn" role="status"><bdi>{warning}</bdi></p>{/if}
    {#if due}<p class="muted">Due {whenInWords(timetable.now, due.at, zone)}.</p>{/if}
    {#each Object.entries(asked) as [name, field] (name)}
      <ValueInput
        {field}
        {name}
        problem={problems[name]}
        bind:text={() => texts[name] ?? '', (text) => (texts[name] = text)}
      />
    {/each}
    <div class="cluster action-bar">
      <button class="button primary">{warning ? 'Record anyway' : 'Save'}</button>
      <button class="button" type="button" onclick={props.onclose}>Cancel</button>
      {#if entry}
        <button class="button quiet danger" type="button" onclick={() => remove(entry.id)}>
          Remove
        </button>
      {/if}
    </div>
  </form>
</Dialog>
