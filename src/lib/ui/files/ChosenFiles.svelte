<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import AddFiles from './AddFiles.svelte';
  import type { Additions } from './additions.svelte';

  /** The files for a record that has yet to be saved. */
  let { additions, files = $bindable() }: { additions: Additions; files: readonly File[] } =
    $props();
</script>

<div>
  {#if files.length}
    <ul>
      {#each files as file, index (file)}
        <li class="cluster apart">
          <bdi class="one-line">{file.name}</bdi>
          <button
            class="icon-button"
            type="button"
            aria-label="Leave out {file.name}"
            onclick={() => (files = files.toSpliced(index, 1))}
          >
            <X />
          </button>
        </li>
      {/each}
    </ul>
  {/if}
  <AddFiles {additions} onchoose={(more) => (files = [...files, ...more])} />
</div>

<style>
  li {
    flex-wrap: nowrap;
  }
</style>
