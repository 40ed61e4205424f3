<script lang="ts" module>
  export const dayOf = (time: number): string =>
    new Date(time).toLocaleDateString(undefined, { dateStyle: 'medium' });

  export const lastUse = (time: number | null): string =>
    time
      ? `Last used ${new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}`
      : 'Never used';
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';

  /** A device, passkey or token in its list. */
  interface Props {
    name: string;
    details: readonly string[];
    /** Its buttons, given the id of what describes them. */
    children: Snippet<[string]>;
  }

  const { name, details, children }: Props = $props();
  const id = $props.id();
</script>

<li class="cluster apart">
  <p {id}>
    <bdi class="label">{name}</bdi>
    {#each details as detail, at (at)}<br /><small>{detail}</small>{/each}
  </p>
  <div class="cluster">{@render children(id)}</div>
</li>

<style>
  li {
    padding: var(--s3) var(--s4);
  }
</style>
