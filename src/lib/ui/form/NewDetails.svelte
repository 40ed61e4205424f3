<script lang="ts">
  import { useApp } from '../app.svelte';
  import type { Input } from './answers';
  import type { LinkControl } from './controls';
  import { withName } from './naming';
  import type { Problems } from './problems';
  import ValueInput from './ValueInput.svelte';

  /** Asks for what a record needs besides its name, once the name of a new one has been typed. */
  interface Props {
    control: LinkControl;
    input: Input;
    problems: Problems;
  }

  let { control, input = $bindable(), problems }: Props = $props();
  const app = useApp();

  const typed = $derived(input.text.trim());
</script>

{#if control.details.length && typed && !withName(app.reader, control.target, typed)}
  <div class="note stack">
    {#each control.details as { name, field } (name)}
      <ValueInput
        {field}
        problem={problems[`${control.name}.${name}`]}
        bind:text={
          () => input.details?.[name] ?? '',
          (text) => (input.details = { ...input.details, [name]: text })
        }
      />
    {/each}
  </div>
{/if}
