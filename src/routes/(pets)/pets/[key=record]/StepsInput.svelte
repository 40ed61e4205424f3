<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { readSteps, writeSteps, type Step } from '$lib/collections/pets/care/fields';

  /** Changes of dose, as in one tablet for five days and then a half. */
  let { text = $bindable(), problem }: { text: string; problem?: string } = $props();

  const steps = $derived(readSteps(text));
  const PARTS = [
    { part: 'days', label: 'After days', inputmode: 'numeric', maxlength: 3 },
    { part: 'dose', label: 'Then give', maxlength: 100 },
    { part: 'times', label: 'At', placeholder: 'As before' }
  ] as const;

  function change(index: number, part: keyof Step, value: string): void {
    // A colon and a space end the times in a step's line.
    const typed = part === 'times' ? value.replace(/:(?= |$)(?=.)/g, '') : value;
    text = writeSteps(steps.map((step, at) => (at === index ? { ...step, [part]: typed } : step)));
  }
</script>

<div class="stack">
  {#each steps as step, index (index)}
    <fieldset aria-label="Step {index + 1}">
      {#each PARTS as { part, label, ...attributes } (part)}
        <label>
          <small>{label}</small>
          <input
            {...attributes}
            autocomplete="off"
            value={step[part]}
            oninput={({ currentTarget }) => change(index, part, currentTarget.value)}
          />
        </label>
      {/each}
      <button
        class="icon-button"
        type="button"
        aria-label="Remove step {index + 1}"
        onclick={() => (text = writeSteps(steps.toSpliced(index, 1)))}
      >
        <X />
      </button>
    </fieldset>
  {/each}
  {#if problem}<p class="problem" role="alert" tabindex="-1">{problem}</p>{/if}
  <div>
    <button
      class="button"
      type="button"
      onclick={() => (text = writeSteps([...steps, { days: '', dose: '', times: '' }]))}
    >
      <Plus />{steps.length ? 'Add a step' : 'Step down'}
    </button>
  </div>
</div>

<style>
  .stack {
    gap: var(--s2);
  }

  fieldset {
    display: grid;
    grid-template-columns: 4.25rem minmax(0, 1fr) minmax(0, 1fr) auto;
    align-items: end;
    gap: var(--s1);
  }
</style>
