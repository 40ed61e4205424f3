<script lang="ts">
  import type { Query } from '$lib/ui/query.svelte';

  /** Switches one name in the query between a few values. The empty one means no filter. */
  interface Props {
    query: Query;
    name: string;
    label: string;
    options: readonly (readonly [value: string, label: string])[];
  }

  const { query, name, label, options }: Props = $props();
</script>

<div class="cluster" role="group" aria-label={label}>
  {#each options as [value, words] (value)}
    <button
      class="chip"
      aria-pressed={query.get(name) === value}
      onclick={() => query.set({ [name]: value })}
    >
      <bdi class="one-line">{words}</bdi>
    </button>
  {/each}
</div>

<style>
  [aria-pressed='true'] {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
