<script lang="ts">
  import { isDay } from '$lib/model/calendar';
  import Labelled from '$lib/ui/form/Labelled.svelte';
  import { today } from '$lib/ui/today';

  /** The day on which a carer's membership ends. It is empty for one that does not. */
  let { day = $bindable() }: { day: string } = $props();

  let input = $state<HTMLInputElement>();
  let problem = $state<string>();

  /** The browser reports a half-typed date as an empty one, which would let the carer stay. */
  export function check(): boolean {
    const isValid = !input?.validity.badInput && (!day || (isDay(day) && day >= today()));
    problem = isValid ? undefined : 'End date must be a whole date, today or later.';
    if (problem) input?.focus();
    return isValid;
  }
</script>

<Labelled
  label="End date"
  hint="They leave the space when this day ends. Without it, they stay."
  {problem}
>
  {#snippet children(ties)}
    <input
      {...ties}
      type="date"
      min={today()}
      max="2099-12-31"
      bind:this={input}
      bind:value={day}
    />
  {/snippet}
</Labelled>
