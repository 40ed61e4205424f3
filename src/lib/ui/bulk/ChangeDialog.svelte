<script lang="ts">
  import { untrack } from 'svelte';
  import { isSet } from '$lib/model/fields';
  import { countOf, type Kind } from '$lib/model/kind';
  import type { StoredRecord } from '$lib/model/record';
  import { useApp } from '../app.svelte';
  import Dialog from '../Dialog.svelte';
  import { isTouched, type Answer } from '../form/answers';
  import ControlInput from '../form/ControlInput.svelte';
  import type { FieldControl } from '../form/controls';
  import { focusProblem } from '../form/focus';
  import Labelled from '../form/Labelled.svelte';
  import { incompleteDates, problemsIn, type Problems } from '../form/problems';
  import { today } from '../today';
  import { changeAll, type Action, type Omission } from './change';
  import { fieldControls, replacing } from './entries';
  import type { History } from './history.svelte';
  import Omissions from './Omissions.svelte';

  /** Sets or clears one field of many records, or adds to it or removes from it. */
  interface Props {
    kind: Kind;
    records: readonly StoredRecord[];
    history: History;
    ondone: () => void;
    onclose: () => void;
  }

  const { kind, records, history, ondone, onclose }: Props = $props();
  const app = useApp();
  const id = $props.id();

  const ACTIONS = { add: 'Add', remove: 'Remove', set: 'Replace' };

  const controls = untrack(() => fieldControls(app.schema, kind));
  const hidden = untrack(() => app.collections.hiddenIn(kind));
  // Few people want to give many records one name.
  const offered = controls
    .filter(({ name }) => !hidden.includes(name))
    .sort((a, b) => Number(a.name === 'name') - Number(b.name === 'name'));

  const blank = (): Answer => {
    const start = replacing({ isCleared: false });
    return { input: structuredClone(start), start, seen: null };
  };

  let control = $state.raw(offered[0] as FieldControl);
  let answer = $state(blank());
  let picked = $state<Action>('add');
  let problems = $state.raw<Problems>({});
  /** They have been shown, and the next press saves the rest. */
  let omitted = $state.raw<{ omissions: Omission[]; isClearing: boolean }>();
  let isBusy = $state(false);
  let form = $state<HTMLFormElement>();

  const isMany = $derived(!!control.field && isSet(control.field));

  $effect(() => {
    void [picked, JSON.stringify(answer.input)];
    [problems, omitted] = [{}, undefined];
  });

  function problemsOf(given: Answer): Problems {
    const { name, field, label } = control;
    if (!isTouched(given) && field?.type !== 'flag')
      return { [name]: `${label} is empty. To empty it in all of them, press “Clear”.` };
    // A field that depends on another is checked for each record.
    const alone = { ...control, field: field && { ...field, onlyIf: undefined } } as FieldControl;
    return problemsIn(app.reader, { kind, id: '', controls: [alone], answers: { [name]: given } });
  }

  async function submit(isClearing: boolean): Promise<void> {
    if (isBusy) return;
    const given = isClearing ? blank() : ($state.snapshot(answer) as Answer);
    problems = isClearing ? {} : { ...problemsOf(given), ...incompleteDates(form, kind) };
    if (Object.keys(problems).length) return focusProblem(form);

    isBusy = true;
    const action = isMany && !isClearing ? picked : 'set';
    const isSaved = await history.perform(async (trial) => {
      const target = { kind, controls, today: today() };
      const omissions = await changeAll(trial, target, records, { control, answer: given, action });
      const isKnown = omitted?.isClearing === isClearing && omissions.length < records.length;
      if (omissions.length && !isKnown) return !(omitted = { omissions, isClearing });
      const count = countOf(records.length - omissions.length, kind);
      return { done: `${isClearing ? 'Cleared' : 'Changed'} “${control.label}” in ${count}.` };
    });
    isBusy = false;
    if (isSaved) ondone();
    else await focusProblem(form);
  }
</script>

<Dialog title="Change {countOf(records.length, kind)}" {onclose}>
  <form
    class="stack"
    novalidate
    bind:this={form}
    onsubmit={(event) => {
      event.preventDefault();
      void submit(false);
    }}
  >
    <Labelled label="Field">
      {#snippet children(ties)}
        <select {...ties} bind:value={() => control, (one) => ([control, answer] = [one, blank()])}>
          {#each offered as one (one.name)}<option value={one}>{one.label}</option>{/each}
        </select>
      {/snippet}
    </Labelled>
    {#if isMany}
      <div class="actions cluster" role="radiogroup" aria-label="What to do">
        {#each Object.entries(ACTIONS) as [value, label] (value)}
          <label class="tick">
            <input type="radio" name={id} {value} bind:group={picked} />{label}
          </label>
        {/each}
      </div>
    {/if}
    {#key control}
      <ControlInput {control} subject="" {answer} {problems} bind:input={answer.input} />
    {/key}
    {#if omitted}
      {@const { omissions, isClearing } = omitted}
      {@const again = `Press “${isClearing ? 'Clear' : 'Apply'}” again to change the others.`}
      <Omissions
        title={omissions.length < records.length
          ? `${countOf(omissions.length, kind)} cannot take this. ${again}`
          : 'None of them can take this.'}
        {omissions}
      />
    {/if}
    <div class="cluster action-bar">
      <button class="button primary" aria-disabled={isBusy}>{isBusy ? 'Saving…' : 'Apply'}</button>
      {#if !control.field?.required}
        <button class="button" type="button" aria-disabled={isBusy} onclick={() => submit(true)}>
          Clear
        </button>
      {/if}
    </div>
  </form>
</Dialog>

<style>
  .actions {
    gap: 0 var(--s5);
  }
</style>
