<script lang="ts">
  /** A choice, in its colour. */
  const { name, hue = 45 }: { name: string; hue?: number } = $props();
</script>

<bdi class="one-line" style:--hue={hue}>{name}</bdi>

<style>
  bdi {
    display: inline-block;
    max-width: 100%;
    padding: 0.125rem var(--s3);
    border-radius: 1rem;
    background: oklch(var(--tint) 0.06 var(--hue));
    color: oklch(var(--on-tint) 0.08 var(--hue));
    font-size: 0.9375rem;
    font-weight: 600;
    vertical-align: middle;
  }
</style>
