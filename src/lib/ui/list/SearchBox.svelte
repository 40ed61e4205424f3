<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import Search from '@lucide/svelte/icons/search';

  let {
    label,
    value = $bindable(),
    ...rest
  }: HTMLInputAttributes & { label: string; value: string } = $props();
</script>

<div>
  <Search />
  <input
    type="search"
    aria-label={label}
    placeholder={label}
    autocomplete="off"
    spellcheck="false"
    bind:value
    {...rest}
  />
</div>

<style>
  div {
    position: relative;
    display: flex;
    align-items: center;
  }

  div > :global(svg) {
    position: absolute;
    left: var(--s3);
    color: var(--muted);
    pointer-events: none;
  }

  input {
    padding-left: 2.5rem;
    border-radius: var(--target);
  }
</style>
