<script lang="ts">
  /** Numbers over time. It is drawn at its real size, so that its text never shrinks. */
  interface Props {
    name: string;
    /** At least two, in order of `x`. */
    points: readonly { x: number; value: number }[];
    inWords: (value: number) => string;
    xInWords: (x: number) => string;
  }
  const { name, points, inWords, xInWords }: Props = $props();

  const HEIGHT = 150;
  const INSET = { x: 8, top: 22, bottom: 8 };
  let width = $state(300);

  const [first, last] = $derived([points[0], points.at(-1)]);
  const low = $derived(Math.min(...points.map(({ value }) => value)));
  const high = $derived(Math.max(...points.map(({ value }) => value)));

  const y = (value: number): number =>
    INSET.top +
    (high > low ? (high - value) / (high - low) : 0.5) * (HEIGHT - INSET.top - INSET.bottom - 14);

  const dots = $derived.by(() => {
    const span = first && last ? last.x - first.x : 0;
    return points.map(({ x, value }, index) => {
      const share = first && span ? (x - first.x) / span : index / (points.length - 1);
      return [INSET.x + share * (width - 2 * INSET.x), y(value)];
    });
  });
</script>

{#if first && last}
  <div bind:clientWidth={width}>
    <svg
      height={HEIGHT}
      role="img"
      aria-label="{name} chart: from {inWords(first.value)} to {inWords(last.value)}"
    >
      <polygon points="{INSET.x},{HEIGHT} {dots.join(' ')} {width - INSET.x},{HEIGHT}" />
      {#each new Set([high, low]) as value (value)}
        <line x2={width} y1={y(value)} y2={y(value)} />
        <text x={INSET.x + 8} y={y(value) + (value === high ? -8 : 16)}>{inWords(value)}</text>
      {/each}
      <polyline points={dots.join(' ')} />
      {#each dots.length <= 40 ? dots : [] as [cx, cy], index (index)}
        <circle {cx} {cy} r="4" />
      {/each}
    </svg>
  </div>
  <div class="cluster apart">
    <small>{xInWords(first.x)}</small><small>{xInWords(last.x)}</small>
  </div>
{/if}

<style>
  svg {
    display: block;
    width: 100%;
    margin-block: var(--s2) var(--s1);
  }

  polygon {
    fill: var(--accent-soft);
  }

  polyline,
  circle {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2.5;
    stroke-linejoin: round;
  }

  circle {
    fill: var(--card);
  }

  line {
    stroke: var(--edge);
    stroke-dasharray: 2 5;
  }

  text {
    fill: var(--muted);
    font-size: 12px;
  }
</style>
