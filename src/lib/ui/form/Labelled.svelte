<script lang="ts" module>
  /** What ties a control to its label, hint and problem. */
  export interface Ties {
    id: string;
    'aria-describedby'?: string;
    'aria-invalid'?: true;
    'aria-required'?: true;
  }
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    hint?: string;
    problem?: string;
    required?: boolean;
    children: Snippet<[Ties]>;
  }

  const { label, hint, problem, required, children }: Props = $props();
  const id = $props.id();
</script>

<div class="stack">
  <label class="label" for={id}>{label}</label>
  {@render children({
    id,
    'aria-describedby': problem || hint ? `${id}-about` : undefined,
    'aria-invalid': problem ? true : undefined,
    'aria-required': required ? true : undefined
  })}
  {#if problem}
    <p class="problem" id="{id}-about">{problem}</p>
  {:else if hint}
    <small id="{id}-about">{hint}</small>
  {/if}
</div>

<style>
  div {
    gap: var(--s1);
  }
</style>
