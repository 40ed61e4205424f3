<script lang="ts">
  import { untrack } from 'svelte';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { v7 as newId } from 'uuid';
  import { changeOperations } from '$lib/collections/pets/care/changes';
  import { schedule, type Schedule } from '$lib/collections/pets/care/records';
  import { supplyOf } from '$lib/collections/pets/care/supply';
  import { Timetable } from '$lib/collections/pets/care/timetable';
  import type { Operation } from '$lib/model/mutation';
  import { sameValue, type Fields, type RecordId } from '$lib/model/record';
  import { deviceZone, timestampAt } from '$lib/model/zones';
  import { useApp } from '$lib/ui/app.svelte';
  import { freshAnswers, isTouched, type Answer } from '$lib/ui/form/answers';
  import { Draft } from '$lib/ui/form/draft.svelte';
  import { focusProblem } from '$lib/ui/form/focus';
  import { incompleteDates, remaining, type Problems } from '$lib/ui/form/problems';
  import ValueInput from '$lib/ui/form/ValueInput.svelte';
  import { moveToTrash } from '$lib/ui/record/trash';
  import { today } from '$lib/ui/today';
  import { applies, askedAs, CONTROLS, outcomeOf } from './schedule-form';
  import StepsInput from './StepsInput.svelte';

  /** Three fields for the common case. All else is behind one button. */
  const props: { pet: RecordId; record?: Schedule; onclose: () => void } = $props();
  const app = useApp();

  const { pet, record } = untrack(() => ({ ...props }));
  const timetableOf = (one: Schedule): Timetable =>
    new Timetable(app.reader, app.reader.get(schedule, one.id) ?? one, Date.now());
  // The supply is shown as it stands, and typing another number counts it afresh.
  const shown: Fields = record
    ? { unit: 'days', ...record.fields, supply: supplyOf(timetableOf(record))?.left }
    : { unit: 'days', zone: deviceZone() };
  const draft = new Draft(
    `${app.workspace.storageKey}:draft:${schedule.name}:${record?.id ?? pet}`,
    () => freshAnswers(app.reader, CONTROLS, { id: record?.id, fields: shown }, today()),
    (name) => name
  );
  const answerTo = (name: string): Answer => draft.answers[name] as Answer;

  const COMMON = ['name', 'dose', 'times'];
  let showsAll = $state(
    !!record || CONTROLS.some(({ name }) => !COMMON.includes(name) && isTouched(answerTo(name)))
  );
  let form = $state<HTMLFormElement>();
  let problems = $state.raw<Problems>({});
  let failure = $state<string>();
  let isBusy = false;

  const outcome = $derived(outcomeOf($state.snapshot(draft.answers)));
  $effect(() => {
    const now = outcome.problems;
    problems = untrack(() => remaining(problems, () => now));
  });

  function operations(): Operation[] {
    const { fields } = outcome;
    const counted = timestampAt(Date.now(), String(fields.zone));
    const count = {
      supply: fields.supply,
      counted: fields.supply === undefined ? undefined : counted
    };
    if (!record) {
      const all = { ...fields, ...(count.counted && count), pet };
      return [{ op: 'create', id: newId(), kind: schedule.name, fields: all }];
    }
    const { supply, paused, counted: before, byAmount } = record.fields;
    const isRecounted = isTouched(answerTo('supply')) || !sameValue(byAmount, fields.byAmount);
    const wanted = {
      ...fields,
      pet,
      paused,
      ...(isRecounted ? count : { supply, counted: before })
    };
    return changeOperations(timetableOf(record), record.fields, wanted, newId);
  }

  async function save(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (isBusy) return;
    problems = { ...outcome.problems, ...incompleteDates(form, schedule) };
    showsAll ||= Object.keys(problems).some((name) => !COMMON.includes(name));
    if (Object.keys(problems).length) return focusProblem(form);

    isBusy = true;
    failure = (await app.save(operations()))?.message;
    isBusy = !failure;
    if (failure) return focusProblem(form);
    app.toasts.show(record ? 'Saved. The change applies from now on.' : 'Schedule added.');
    close();
  }

  function close(): void {
    draft.end();
    props.onclose();
  }
</script>

{#snippet inputs(names: (keyof typeof schedule.fields)[])}
  {#each names.filter((name) => applies(name, draft.answers)) as name (name)}
    {@const { input } = answerTo(name)}
    <ValueInput
      field={askedAs(name, draft.answers)}
      {name}
      problem={problems[name]}
      bind:text={input.text}
    />
  {/each}
{/snippet}

<form class="stack" novalidate bind:this={form} onsubmit={save}>
  {@render inputs(['name', 'dose'])}
  {#if showsAll}
    {@render inputs(['repeat', 'weekdays'])}
    {#if applies('every', draft.answers)}<div class="pair">
        {@render inputs(['every', 'unit'])}
      </div>{/if}
  {/if}
  {@render inputs(['times'])}
  {#if showsAll}
    {@const { input } = answerTo('steps')}
    <div class="pair">{@render inputs(['start', 'end', 'count', 'type'])}</div>
    <StepsInput problem={problems.steps} bind:text={input.text} />
    {@render inputs(['instructions', 'supply', 'byAmount', 'measure', 'zone'])}
  {:else}
    <div class="cluster apart">
      <p class="muted">Every day, from today.</p>
      <button class="button quiet" type="button" onclick={() => (showsAll = true)}>
        More options<ChevronDown />
      </button>
    </div>
  {/if}
  {#if failure}<p class="note bad" role="alert" tabindex="-1">{failure}</p>{/if}
  <div class="cluster action-bar">
    <button class="button primary">Save</button>
    <button class="button" type="button" onclick={close}>Cancel</button>
    {#if record}
      <button
        class="button quiet danger"
        type="button"
        onclick={() => {
          void moveToTrash(app, [record]);
          close();
        }}
      >
        Remove
      </button>
    {/if}
  </div>
</form>

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--s4) var(--s3);
  }

  .primary {
    flex: 0 1 7rem;
  }
</style>
