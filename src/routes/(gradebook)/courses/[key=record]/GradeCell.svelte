<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { on } from 'svelte/events';
  import { v7 as newId } from 'uuid';
  import {
    grade,
    type Assignment,
    type Grade,
    type Student
  } from '$lib/collections/gradebook/kinds';
  import { formatValue, parseValue, typedProblem } from '$lib/model/fields';
  import type { Operation } from '$lib/model/mutation';
  import type { Value } from '$lib/model/record';
  import { editOperations } from '$lib/model/recreate';
  import { useApp } from '$lib/ui/app.svelte';

  interface Props {
    student: Student;
    assignment: Assignment;
    record: Grade | undefined;
    problems: Map<string, string>;
    wantsLetters: boolean;
  }

  const { student, assignment, record, problems, wantsLetters }: Props = $props();
  const app = useApp();
  const id = $props.id();

  const field = grade.fields.score;
  const { workspace } = app;
  const cell = untrack(() => ({ student: student.id, assignment: assignment.id }));

  /** What is being typed, over the grade that was there. Arriving edits disturb neither. */
  let edit = $state.raw<{ text: string; over: Grade | undefined }>();
  let saving: ReturnType<typeof app.save> | undefined;

  const label = $derived(`${student.fields.name}, ${assignment.fields.name}`);
  const score = $derived(record?.fields.score);

  function operations(over: Grade | undefined, score: Value | undefined): Operation[] {
    if (over) return editOperations(grade, over.id, over.fields, { ...over.fields, score });
    if (score === undefined) return [];
    return [{ op: 'create', id: newId(), kind: grade.name, fields: { ...cell, score } }];
  }

  async function save(): Promise<void> {
    // A correction waits for the grade that it corrects, or the two would be in conflict.
    while (saving) await saving;
    const typed = edit;
    if (!typed || workspace !== app.workspace) return;
    const value = parseValue(field, typed.text);
    const about = label;
    const mistake = typedProblem(field, typed.text);
    if (!mistake) saving = app.save(operations(typed.over, value ?? undefined));
    const problem = mistake ?? (await saving)?.message;
    saving = undefined;
    if (problem) return void problems.set(id, `${about}: ${problem}`);
    problems.delete(id);
    edit = edit === typed ? undefined : edit && { ...edit, over: record };
  }

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'Enter') void save();
    if (key !== 'Escape') return;
    edit = undefined;
    problems.delete(id);
  }

  // A phone can put the page away, and a link can leave it, without the cell losing the focus.
  $effect(() => {
    if (edit) return on(document, 'visibilitychange', () => void save());
  });
  onDestroy(() => void save().then(() => problems.delete(id)));
</script>

<input
  inputmode={wantsLetters ? 'text' : 'decimal'}
  autocapitalize="characters"
  enterkeyhint="next"
  autocomplete="off"
  size={String(score).length > 5 ? 6 : 3}
  class:over={typeof score === 'number' && score > (assignment.fields.outOf ?? Infinity)}
  readonly={record ? !app.mayChange(record) : !app.mayCreate(grade, assignment)}
  aria-label={label}
  aria-invalid={problems.has(id) || undefined}
  aria-describedby={problems.has(id) ? `${id}-problem` : undefined}
  bind:value={
    () => edit?.text ?? formatValue(field, score),
    (text) => (edit = { text, over: edit ? edit.over : record })
  }
  onfocus={({ currentTarget }) => currentTarget.select()}
  onblur={save}
  {onkeydown}
/>

<style>
  input {
    display: block;
    height: 100%;
    padding: 0 var(--s1);
    border: 0;
    border-radius: 0;
    background: none;
    font-size: 1rem;
    text-align: center;
    outline-offset: -2px !important;
  }

  /* More than it is out of: extra credit, or a slip worth a second look. */
  .over {
    background: var(--warn-soft);
    font-weight: 700;
  }

  [aria-invalid='true'] {
    background: var(--danger-soft);
  }
</style>
