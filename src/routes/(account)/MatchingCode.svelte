<script lang="ts">
  /** The number that both devices show while one is added. */
  const { code }: { code: string } = $props();
</script>

<output aria-label="Number to compare">{code}</output>

<style>
  output {
    padding: var(--s3);
    border-radius: var(--radius);
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 2.5rem;
    font-weight: 700;
    font-variant-numeric: tabular-nums;
    letter-spacing: 0.2em;
    text-align: center;
    text-indent: 0.2em;
  }
</style>
