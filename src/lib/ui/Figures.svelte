<script lang="ts">
  /** A few numbers that sum a page up. */
  const { figures }: { figures: readonly { label: string; value: string; remark?: string }[] } =
    $props();
</script>

<dl class="patch">
  {#each figures as { label, value, remark } (label)}
    <div>
      <dt class="label">{label}</dt>
      <dd>
        <b>{value}</b>{#if remark}<small>{remark}</small>{/if}
      </dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: var(--s3) var(--s5);
    padding: var(--s5);
  }

  div {
    flex: 1 1 auto;
  }

  b {
    display: block;
    color: var(--accent);
    font: 620 1.75rem / 1.2 var(--display);
  }
</style>
