<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { currentName, isOwnKey, isPurgedField } from '$lib/model/definitions/keys';
  import { newIdFor } from '$lib/model/ids';
  import { keyFields, type Kind } from '$lib/model/kind';
  import type { Fields, RecordId, StoredRecord } from '$lib/model/record';
  import { useApp, type NotSaved } from '../app.svelte';
  import { today } from '../today';
  import { freshAnswers, isAsked, isOffered, isTouched, type Answer } from './answers';
  import ControlInput from './ControlInput.svelte';
  import { controlsOf } from './controls';
  import { Draft } from './draft.svelte';
  import DuplicateHint from './DuplicateHint.svelte';
  import { focusProblem } from './focus';
  import { operationsFor, type Submission } from './operations';
  import { incompleteDates, problemsIn, remaining, type Problems } from './problems';
  import RowsInput from './RowsInput.svelte';

  /** The form of any kind. It takes its subject once, so that arriving edits do not disturb it. */
  interface Props {
    kind: Kind;
    /** Without it, the form creates a record. */
    record?: StoredRecord;
    /** What a new record starts with. */
    preset?: Fields;
    /** Gets the record that the form ended up in, which may be another of the same name. */
    onsaved: (id: RecordId) => unknown;
    /** Without it, the form is one part of its page, and cannot be left. */
    oncancel?: () => void;
    /** Comes after its controls. */
    below?: Snippet;
    /** More buttons, at the end of the row. */
    children?: Snippet;
  }

  const props: Props = $props();
  const app = useApp();
  // A keystroke may ask about any record, and must not take the form away.
  app.requireLoaded();

  const { kind: declared, record, preset = {} } = untrack(() => ({ ...props }));
  const { kind } = app.schema.get(declared.name);
  const id = record?.id ?? newIdFor(kind);
  const hidden = app.collections.hiddenIn(kind).filter((name) => !(name in preset));
  /** Only its author has the own values of an anonymous record. */
  const lacksOwn = kind.anonymous && record && !app.isMine(record);
  const controls = controlsOf(app.schema, kind).filter(
    ({ name }) => !hidden.includes(name) && !(lacksOwn && isOwnKey(name))
  );
  const about = record?.id ?? Object.values(preset).join();
  const draft = new Draft(
    // A list's id changes if it merges with another device's, and its address does not.
    `${app.workspace.storageKey}:draft:${kind.list ? kind.path : kind.name}:${about}`,
    () => {
      const subject = record ? (app.reader.get(kind, id) ?? record) : { fields: preset };
      return freshAnswers(app.reader, controls, subject, today());
    },
    (name) => currentName(app.reader.source, name)
  );

  let form = $state<HTMLFormElement>();
  let problems = $state.raw<Problems>({});
  let failure = $state.raw<NotSaved>();
  let isBusy = false;

  const isPurged = (name: string): boolean => isPurgedField(app.reader.source, name);
  const submission = $derived<Submission>({
    kind,
    id,
    given: record ? undefined : preset,
    controls: controls.filter(({ name }) => !isPurged(name)),
    answers: $state.snapshot(draft.answers)
  });
  const twin = $derived(
    record && failure?.code === 'taken' ? app.reader.get(kind, failure.other) : undefined
  );

  const problemsOf = (asked: Submission): Problems => ({
    ...problemsIn(app.reader, asked),
    ...incompleteDates(form, kind)
  });

  // Only an answer takes a message away. A sync must not, while someone is reading it.
  $effect(() => {
    $state.snapshot(draft.answers);
    [problems, failure] = [
      untrack(() => remaining(problems, () => problemsOf(submission))),
      undefined
    ];
  });

  /** @param into is a record to merge this one into, in place of taking its name. */
  async function submit(into?: StoredRecord): Promise<void> {
    if (isBusy) return;
    const kept = submission.controls.filter(({ name }) => !into || !keyFields(kind).includes(name));
    const asked = { ...submission, controls: kept };
    [problems, failure] = [problemsOf(asked), undefined];
    if (Object.keys(problems).length) return focusProblem(form);

    isBusy = true;
    const ops = operationsFor(app.reader, asked);
    failure = await app.save(into ? [...ops, { op: 'merge', id, into: into.id }] : ops);
    if (failure) {
      isBusy = false;
      const { field = '', message } = failure;
      if (failure.id === id && controls.some(({ name }) => name === field))
        problems = { [field]: message };
      return focusProblem(form);
    }
    // It stays busy, so that a second tap does nothing while the next page loads.
    draft.end();
    app.toasts.show(outcome());
    await props.onsaved(id);
  }

  function outcome(): string {
    const survivor = app.reader.get(kind, id);
    if (!survivor || survivor.id === id) {
      return `Successfully ${record ? 'updated' : 'created'} ${kind.singular}.`;
    }
    if (record) return `Merged into “${app.reader.titleOf(survivor)}”.`;
    const addsMore = controls.some(
      ({ name }) => !keyFields(kind).includes(name) && isTouched(draft.answers[name] as Answer)
    );
    const fate = app.mayChange(survivor) ? 'was added to it' : 'waits for its author to accept';
    return `You already have this ${kind.singular}.${addsMore ? ` What you entered ${fate}.` : ''}`;
  }
</script>

<form
  class="stack"
  novalidate
  bind:this={form}
  onsubmit={(event) => {
    event.preventDefault();
    void submit();
  }}
>
  {#if draft.isRestored}
    <div class="note cluster apart">
      This is what you had typed.
      <button class="button quiet" type="button" onclick={() => draft.startOver()}>
        Start over
      </button>
    </div>
  {/if}

  {#each controls as control (control.name)}
    {@const { name } = control}
    {@const answer = draft.answers[name] as Answer}
    {#if control.type === 'rows'}
      <RowsInput {control} {problems} bind:input={answer.input} />
    {:else if control.type !== 'value' || (isAsked(control, draft.answers) && isOffered(control, draft.answers))}
      <ControlInput {control} subject={id} {problems} {answer} bind:input={answer.input} />
    {/if}
    {#if isPurged(name)}
      <p class="note warn" role="status">
        “<bdi>{control.label}</bdi>” has been deleted for good elsewhere, and will not be saved.
      </p>
    {/if}
    <DuplicateHint {control} {submission} />
  {/each}

  {@render props.below?.()}

  {#if twin}
    <div class="note warn stack">
      <p>
        Are they the same? Merging moves everything to “<bdi>{app.reader.titleOf(twin)}</bdi>”, and
        cannot be undone.
      </p>
      <div>
        <button class="button" type="button" onclick={() => submit(twin)}>Merge them</button>
      </div>
    </div>
  {:else if failure && !Object.keys(problems).length}
    <p class="note bad" role="alert" tabindex="-1">{failure.message}</p>
  {/if}

  <div class="cluster" class:action-bar={props.oncancel}>
    <button class="button primary">
      {record ? (kind.form?.saveButton ?? 'Save') : (kind.form?.createButton ?? 'Create')}
    </button>
    {#if props.oncancel}
      <button
        class="button"
        type="button"
        onclick={() => {
          draft.end();
          props.oncancel?.();
        }}
      >
        Cancel
      </button>{/if}
    {@render props.children?.()}
  </div>
</form>

<style>
  .primary {
    flex: 0 1 11rem;
  }

  @media (max-width: 34rem) {
    .primary {
      flex: 1 1 auto;
    }
  }
</style>
