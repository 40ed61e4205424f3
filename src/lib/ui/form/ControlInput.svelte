<script lang="ts">
  import type { RecordId } from '$lib/model/record';
  import { isTouched, type Answer, type Input } from './answers';
  import ChoicesInput from './ChoicesInput.svelte';
  import type { FieldControl } from './controls';
  import Misfit from './Misfit.svelte';
  import NameInput from './NameInput.svelte';
  import NewDetails from './NewDetails.svelte';
  import type { Problems } from './problems';
  import TickList from './TickList.svelte';
  import ValueInput from './ValueInput.svelte';

  /** One field or link, as a form, a table's cell and a bulk change all ask for it. */
  interface Props {
    control: FieldControl;
    /** The record that it is about. */
    subject: RecordId;
    answer: Answer;
    /** The answer's. */
    input: Input;
    problems: Problems;
  }

  let { control, subject, answer, input = $bindable(), problems }: Props = $props();

  const problem = $derived(problems[control.name]);
</script>

{#if control.type === 'value'}
  <ValueInput field={control.field} name={control.name} {problem} bind:text={input.text} />
{:else if control.type === 'choices'}
  <ChoicesInput {control} {problem} bind:input />
{:else}
  {#if control.type === 'name' || control.type === 'names'}
    <NameInput {control} {problem} bind:input />
  {:else}
    <TickList {control} {subject} {problem} bind:input />
  {/if}
  <NewDetails {control} {problems} bind:input />
{/if}
{#if control.field && answer.misfit && !isTouched(answer)}
  <Misfit
    field={control.field}
    text={answer.misfit}
    onclear={() => Object.assign(input, { text: '', isCleared: true })}
  />
{/if}
