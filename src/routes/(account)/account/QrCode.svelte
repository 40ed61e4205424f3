<script lang="ts">
  const { text }: { text: string } = $props();

  const outline = (rows: boolean[][]): string =>
    rows.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
</script>

<div>
  {#await import('uqr') then { encode }}
    {@const { size, data } = encode(text, { ecc: 'M', border: 4 })}
    <svg role="img" aria-label="QR code" viewBox="0 0 {size} {size}" shape-rendering="crispEdges">
      <path d={outline(data)} fill="#000" />
    </svg>
  {:catch}
    <p>The QR code could not be fetched. Use the link below.</p>
  {/await}
</div>

<style>
  /* Cameras want dark on light, whatever the theme. */
  div {
    justify-self: center;
    width: min(100%, 15rem);
    aspect-ratio: 1;
    overflow: hidden;
    border-radius: var(--radius);
    background: #fff;
    color: #000;
    forced-color-adjust: none;
  }

  svg {
    display: block;
    width: 100%;
    height: 100%;
  }
</style>
