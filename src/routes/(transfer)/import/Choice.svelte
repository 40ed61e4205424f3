<script lang="ts">
  import Labelled from '$lib/ui/form/Labelled.svelte';

  interface Props {
    label: string;
    hint?: string;
    value: string;
    /** From each value to what people read. */
    choices: Iterable<readonly [string, string]>;
    onchoose: (value: string) => void;
  }

  const { label, hint, value, choices, onchoose }: Props = $props();
</script>

<Labelled {label} {hint}>
  {#snippet children(ties)}
    <select {...ties} {value} onchange={(event) => onchoose(event.currentTarget.value)}>
      {#each choices as [option, text] (option)}<option value={option}>{text}</option>{/each}
    </select>
  {/snippet}
</Labelled>
