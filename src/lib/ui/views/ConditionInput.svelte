<script lang="ts">
  import { untrack } from 'svelte';
  import X from '@lucide/svelte/icons/x';
  import { valueField } from '$lib/model/definitions/totals';
  import { isLink, typedProblem, type Field } from '$lib/model/fields';
  import { formatDuration } from '$lib/model/fields/duration';
  import { writeNumber } from '$lib/model/numerals';
  import { useApp } from '../app.svelte';
  import Picker from '../form/Picker.svelte';
  import {
    isComplete,
    memberInWords,
    membersIn,
    operatorOf,
    operatorsFor,
    type Condition
  } from './conditions';

  /** A condition's operator, and the value that it takes. */
  interface Props {
    field: Field;
    condition: Condition;
    onchange: (condition: Condition) => void;
  }

  const { field: declared, condition, onchange }: Props = $props();
  const app = useApp();
  const id = $props.id();

  const field = $derived(valueField(declared));
  const operator = $derived(operatorOf(declared, condition));
  const takes = $derived(operator?.takes);
  const members = $derived(membersIn(app.reader, condition.value));
  const set = (value: string): void => onchange({ ...condition, value });

  /** A number is typed in the reader's locale, and may be half done. */
  let typed = $state('');
  const numberIn = (text: string): string => {
    const value = field.parse(text);
    return typeof value === 'number' ? String(value) : '';
  };
  $effect(() => {
    const { value } = condition;
    if (takes !== 'number' || value === numberIn(untrack(() => typed))) return;
    typed = value && (field.type === 'duration' ? formatDuration : writeNumber)(Number(value));
  });

  const problem = $derived.by(() => {
    if (takes === 'number' && typed.trim() && !condition.value) return typedProblem(field, typed);
    if (takes === 'days' && operator && condition.value && !isComplete(operator, condition.value))
      return 'The days must be a whole number below 100,000.';
  });
  const ties = $derived({
    'aria-label': takes === 'days' ? 'Days' : 'Value',
    'aria-invalid': problem ? true : undefined,
    'aria-describedby': problem ? id : undefined
  });

  function setOperator(name: string): void {
    const next = operatorsFor(declared)[name]?.takes;
    const value = next === takes ? condition.value : next === 'days' ? '7' : '';
    onchange({ ...condition, operator: name, value });
  }
</script>

<select aria-label="Condition" bind:value={() => condition.operator, setOperator}>
  {#if !operator}<option value={condition.operator}>Choose…</option>{/if}
  {#each Object.entries(operatorsFor(declared)) as [value, { label }] (value)}
    <option {value}>{label}</option>
  {/each}
</select>

{#if takes}
  <div class="value stack">
    {#if takes === 'number'}
      <input {...ties} bind:value={() => typed, (text) => set(numberIn((typed = text)))} />
    {:else if takes === 'days'}
      <div class="days">
        <input {...ties} inputmode="numeric" bind:value={() => condition.value, set} /> days
      </div>
    {:else if takes === 'day'}
      <input {...ties} type="date" max="9999-12-31" bind:value={() => condition.value, set} />
    {:else if takes === 'text'}
      <input {...ties} dir="auto" autocomplete="off" bind:value={() => condition.value, set} />
    {:else}
      {#if isLink(field)}
        <Picker
          kind={app.schema.get(field.to).kind}
          folded
          only={(record) => !members.includes(record.id)}
          onpick={(picked) => set([...members, picked.id].join('.'))}
        />
      {:else if 'choices' in field}
        <select
          {...ties}
          onchange={({ currentTarget: select }) => {
            set([...members, select.value].join('.'));
            select.value = '';
          }}
        >
          <option value="">{members.length ? 'Add another…' : 'Choose…'}</option>
          {#each Object.entries(field.choices) as [value, label] (value)}
            {#if !members.includes(value)}<option {value}>{label}</option>{/if}
          {/each}
        </select>
      {/if}
      {#if members.length}
        <div class="cluster">
          {#each members as member, index (index)}
            <button class="chip" onclick={() => set(members.toSpliced(index, 1).join('.'))}>
              <span class="visually-hidden">Remove</span>
              <bdi class="one-line">{memberInWords(app.reader, field, member) ?? '(deleted)'}</bdi>
              <X />
            </button>
          {/each}
        </div>
      {/if}
    {/if}
    {#if problem}<p class="problem" {id}>{problem}</p>{/if}
  </div>
{/if}

<style>
  .value {
    gap: var(--s1);
  }

  .days {
    display: flex;
    align-items: center;
    gap: var(--s2);
  }

  .days input {
    width: 6rem;
  }

  @media (max-width: 43.99rem) {
    .value {
      grid-column: 1 / -1;
    }
  }
</style>
