<script lang="ts">
  import type { Omission } from './change';

  /** What some work would leave out, before any of it is saved. */
  const { title, omissions }: { title: string; omissions: readonly Omission[] } = $props();

  const PAGE = 50;

  let most = $state(PAGE);
</script>

<div class="note warn stack" role="alert" tabindex="-1">
  <p class="label">{title}</p>
  <ul class="stack">
    {#each omissions.slice(0, most) as { where, reason }, index (index)}
      <li><b><bdi>{where}</bdi>:</b> {reason}</li>
    {/each}
  </ul>
  {#if omissions.length > most}
    <div>
      <button class="button" type="button" onclick={() => (most *= 4)}>
        Show more ({(omissions.length - most).toLocaleString('en')})
      </button>
    </div>
  {/if}
</div>

<style>
  .stack {
    gap: var(--s2);
    font-size: 0.9375rem;
  }

  b {
    font-weight: 600;
  }
</style>
