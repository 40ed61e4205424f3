<script lang="ts">
  import { nameOf } from '$lib/model/kind';
  import { searchKey } from '$lib/model/text';
  import { useApp } from '../app.svelte';
  import type { Answer } from '../form/answers';
  import ControlInput from '../form/ControlInput.svelte';
  import Labelled from '../form/Labelled.svelte';
  import Suggesting from '../form/Suggesting.svelte';
  import type { Editing, OpenCell } from './editing.svelte';

  /** The form's control. Typing over a value that is otherwise picked gets a text box. */
  const { editing, cell }: { editing: Editing; cell: OpenCell } = $props();
  const app = useApp();

  const MOST = 8;

  const { control } = $derived(cell);
  const answer = $derived(editing.answer as Answer);
  const isPicked = $derived(!/^(text|number|duration)/.test(control.field?.type ?? ''));
  const typed = $derived(answer.input.text.trim());
  const suggestions = $derived.by(() => {
    if ('target' in control)
      return app.listing(control.target).search(typed).best(MOST).map(nameOf);
    const all = 'choices' in control.field ? Object.values(control.field.choices) : [];
    return all.filter((name) => searchKey(name).includes(searchKey(typed))).slice(0, MOST);
  });
  /** One that is about another field too, such as an end before its start, is shown here. */
  const problems = $derived({
    [control.name]: Object.values(editing.problems)[0],
    ...editing.problems
  });
</script>

{#if cell.isTyped && isPicked}
  <Labelled label={control.label} problem={problems[control.name]}>
    {#snippet children(ties)}
      <Suggesting {ties} {suggestions} floats bind:text={answer.input.text} />
    {/snippet}
  </Labelled>
{:else}
  <ControlInput {control} subject={cell.seen.id} {answer} {problems} bind:input={answer.input} />
{/if}
