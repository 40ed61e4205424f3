<script lang="ts">
  import type { Note } from '$lib/transfer/findings';
  import Fold from './Fold.svelte';
  import Some from './Some.svelte';

  const { title, notes }: { title: string; notes: readonly Note[] } = $props();
</script>

{#if notes.length}
  <div class="card">
    <Fold {title} open>
      <Some items={notes}>
        {#snippet row({ where, reason })}
          <small><bdi>{where}</bdi></small>
          <p>{reason}</p>
        {/snippet}
      </Some>
    </Fold>
  </div>
{/if}
