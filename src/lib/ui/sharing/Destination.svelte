<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Workspace } from '$lib/device/browser/workspace';
  import type { StoredRecord } from '$lib/model/record';
  import { useApp } from '../app.svelte';
  import { nameOfSpace, otherSpaces } from './copying';
  import CopyPreview from './CopyPreview.svelte';

  /** Asks which space records go to, and shows what they take there. */
  interface Props {
    records: readonly StoredRecord[];
    /** The buttons, given the space and whether linked records come whole. */
    children: Snippet<[Workspace, boolean]>;
  }

  const { records, children }: Props = $props();
  const app = useApp();
  const id = $props.id();

  const targets = $derived(otherSpaces(app));
  let picked = $state.raw<Workspace>();
  const target = $derived(picked ?? targets[0]);
  let withDetails = $state(false);
</script>

{#if target}
  <fieldset>
    <legend class="label">To which space?</legend>
    {#each targets as one (one)}
      <label class="tick">
        <input type="radio" name={id} checked={one === target} onchange={() => (picked = one)} />
        <bdi>{nameOfSpace(one)}</bdi>
      </label>
    {/each}
  </fieldset>
  <CopyPreview {records} {target} bind:withDetails />
  {@render children(target, withDetails)}
{:else}
  <p>There is no other space that you may add to.</p>
{/if}
