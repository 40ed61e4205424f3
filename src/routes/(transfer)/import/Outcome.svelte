<script lang="ts">
  import Undo from '@lucide/svelte/icons/undo-2';
  import { counted } from '$lib/model/text';
  import { addedInWords } from '$lib/transfer/preview';
  import { listAddress } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import { listedKinds } from '$lib/ui/looks';
  import type { Outcome } from './importer.svelte';

  const { outcome, onundo }: { outcome: Outcome; onundo: () => void } = $props();
  const app = useApp();

  const { preview, isWhole, undone } = $derived(outcome);
  const completed = $derived(preview.tallies.reduce((sum, tally) => sum + tally.completed, 0));
  const lists = $derived(
    app.schema.collections.flatMap((collection) =>
      listedKinds(collection)
        .filter(({ name }) => preview.tallies.some(({ kind }) => kind === name))
        .slice(0, 2)
    )
  );
  const title = $derived(undone ? 'Undone' : isWhole ? 'Imported' : 'Stopped part of the way');
</script>

<section class="card padded stack">
  <!-- The button that was pressed is gone, so focus comes here and the outcome is read out. -->
  <h2 tabindex="-1" {@attach (heading) => heading.focus()}>{title}</h2>
  {#if undone}
    <p>
      The import has been taken back.
      {#if undone.kept}Kept, because other records use them now: {counted(
          undone.kept,
          'record'
        )}.{/if}
      {#if undone.trashed}
        In the <a href="/trash">trash</a>, because of edits since: {counted(
          undone.trashed,
          'record'
        )}.
      {/if}
    </p>
  {:else}
    <p>
      {#if isWhole}
        {#if addedInWords(preview.tallies)}Added {addedInWords(preview.tallies)}.{/if}
        {#if completed}Filled in details of {counted(completed, 'record')}.{/if}
        {#if preview.skipped.length}Skipped {preview.skipped.length.toLocaleString('en')}.{/if}
      {:else}
        Some of it is saved. Choose it again to add the rest, or undo what is there.
      {/if}
    </p>
    <div class="cluster">
      {#each lists as kind (kind.name)}
        <a class="button soft" href={listAddress(kind)}>See {kind.plural}</a>
      {/each}
      <button class="button" onclick={onundo}><Undo />Undo</button>
    </div>
  {/if}
</section>

<style>
  section {
    gap: var(--s3);
  }

  h2 {
    outline: none;
  }
</style>
