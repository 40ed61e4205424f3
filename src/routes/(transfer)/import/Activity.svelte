<script lang="ts">
  import type { Importer } from './importer.svelte';

  const { importer }: { importer: Importer } = $props();
  const { activity = 'reading', progress } = $derived(importer);

  const WORDS = { reading: 'Reading…', saving: 'Saving…', undoing: 'Undoing…' };
</script>

<div class="card padded stack">
  <div class="cluster apart">
    <p class="label" id="activity" role="status">{WORDS[activity]}</p>
    {#if activity === 'reading'}
      <button class="button" onclick={() => importer.choose([])}>Cancel</button>
    {:else if activity === 'saving'}
      <button class="button" onclick={() => importer.stop()}>Stop</button>
    {/if}
  </div>
  {#if progress === undefined}
    <progress aria-labelledby="activity"></progress>
  {:else}
    <progress aria-labelledby="activity" value={progress}></progress>
    <small>{Math.floor(progress * 100)}% done. You can use the other pages meanwhile.</small>
  {/if}
</div>

<style>
  .card {
    gap: var(--s2);
  }

  progress {
    width: 100%;
    height: 1.25rem;
    accent-color: var(--accent);
  }
</style>
