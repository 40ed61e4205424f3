<script lang="ts">
  import Undo from '@lucide/svelte/icons/undo-2';
  import { counted } from '$lib/model/text';
  import { listAddress } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import { listedKinds } from '$lib/ui/looks';
  import type { Outcome } from './importer.svelte';

  const { outcome, onundo }: { outcome: Outcome; onundo: () => void } = $props();
  const app = useApp();

  const { name, summary, kinds, isWhole, undone } = $derived(outcome);
  const lists = $derived(
    app.schema.collections.flatMap((collection) =>
      listedKinds(collection)
        .filter((kind) => kinds.includes(kind.name))
        .slice(0, 2)
    )
  );
  const title = $derived(undone ? 'Undone' : isWhole ? 'Imported' : 'Partly imported');
</script>

<section class="card padded stack">
  <div>
    <!-- The button that was pressed is gone, so focus comes here and the outcome is read out. -->
    <h2 tabindex="-1" {@attach (heading) => heading.focus()}>{title}</h2>
    <p class="muted one-line"><bdi>{name}</bdi></p>
  </div>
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
        {summary}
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
