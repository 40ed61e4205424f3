<script lang="ts">
  import { untrack } from 'svelte';
  import type { Entry } from '$lib/device/store/store';
  import { isLink, typedProblem } from '$lib/model/fields';
  import { nameOf } from '$lib/model/kind';
  import type { Operation, Refusal } from '$lib/model/mutation';
  import { useApp, type NotSaved } from '$lib/ui/app.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import { focusProblem } from '$lib/ui/form/focus';
  import Picker from '$lib/ui/form/Picker.svelte';
  import ValueInput from '$lib/ui/form/ValueInput.svelte';
  import { blanksOf, corrected, type Blank } from './correction';
  import type { Describer } from './describe';

  /** Corrects a refused mutation, and saves it in the place of the old one. */
  interface Props {
    entry: Entry;
    refusal: Refusal;
    describer: Describer;
    onclose: () => void;
  }

  const props: Props = $props();
  const app = useApp();
  const { entry, describer, refusal } = untrack(() => ({ ...props }));

  /** A long mutation, such as part of an import, shows only the steps that the refusal is about. */
  const FEW = 6;

  let form = $state<HTMLFormElement>();
  let failure = $state.raw<NotSaved>(refusal);
  const steps = entry.ops.map((op) => ({ op, ...describer.step(op) }));
  const edits = $state(
    steps.map(({ op, kind }) => ({ isKept: true, blanks: blanksOf(op, kind, refusal) }))
  );

  const isBlamed = (op: Operation, { name }: Blank): boolean =>
    failure.id === op.id && failure.field === name;
  const isPlaced = $derived(
    steps.some(({ op }, index) =>
      edits[index]?.blanks.some((one) => !isLink(one.field) && isBlamed(op, one))
    )
  );

  /** The first blank whose text is no value, which the rules could not explain as well. */
  function mistyped(): NotSaved | undefined {
    for (const [index, { isKept, blanks }] of edits.entries()) {
      for (const { name, field, text } of isKept ? blanks : []) {
        const message = field.typingProblem && typedProblem(field, text);
        if (message) return { code: 'invalid', message, id: steps[index]?.op.id, field: name };
      }
    }
  }

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const ops = steps.flatMap(({ op, kind }, index) =>
      edits[index]?.isKept ? corrected(app.reader.source, op, kind, edits[index].blanks) : []
    );
    const message = 'Nothing is left to send. Close this, and discard the change.';
    const problem: NotSaved | undefined = ops.length
      ? (mistyped() ?? (await app.save(ops, entry)))
      : { code: 'invalid', message };
    if (!problem) return props.onclose();
    failure = problem;
    await focusProblem(form);
  }
</script>

<Dialog title="Fix and retry" onclose={props.onclose}>
  <form class="stack" novalidate bind:this={form} {onsubmit}>
    {#if !isPlaced}<p class="note bad" role="alert" tabindex="-1">{failure.message}</p>{/if}
    {#each steps as { op, title }, index (index)}
      {@const edit = edits[index]}
      {#if edit && (steps.length <= FEW || failure.id === op.id)}
        {#if steps.length > 1}
          <label class="tick label">
            <input type="checkbox" bind:checked={edit.isKept} />{title}
          </label>
        {:else}
          <h3>{title}</h3>
        {/if}
        {#each edit.isKept ? edit.blanks : [] as blank (blank.name)}
          {@const { field } = blank}
          {#if isLink(field)}
            {@const { kind } = app.schema.get(field.to)}
            {@const linked = app.reader.get(kind, blank.text)}
            <div class="cluster apart">
              <p>
                {field.label}:
                <b>{linked ? nameOf(linked) : blank.text ? 'no longer there' : 'none'}</b>
              </p>
              {#if blank.text && !field.required}
                <button class="button" type="button" onclick={() => (blank.text = '')}>
                  Leave it empty
                </button>
              {/if}
            </div>
            <Picker
              {kind}
              folded
              label="Choose another {kind.singular}"
              onpick={({ id }) => (blank.text = id)}
            />
          {:else}
            <ValueInput
              {field}
              problem={isBlamed(op, blank) ? failure.message : undefined}
              bind:text={blank.text}
            />
          {/if}
        {/each}
      {/if}
    {/each}
    <div class="action-bar cluster">
      <button class="button primary">Retry</button>
      <button class="button" type="button" onclick={props.onclose}>Cancel</button>
    </div>
  </form>
</Dialog>
