<script lang="ts">
  import { formatWeight, type WeightSeries } from '$lib/collections/pets/weight';
  import { daysBetween, formatDay } from '$lib/model/calendar';

  /** Weight over time. It is drawn at its real size, so that its text never shrinks. */
  const { series }: { series: WeightSeries } = $props();

  const HEIGHT = 150;
  const INSET = { x: 8, top: 22, bottom: 8 };

  let width = $state(300);

  const { unit, points } = $derived(series);
  const [first, last] = $derived([points[0], points.at(-1)]);
  const low = $derived(Math.min(...points.map(({ weight }) => weight)));
  const high = $derived(Math.max(...points.map(({ weight }) => weight)));

  const y = (weight: number): number =>
    INSET.top +
    (high > low ? (high - weight) / (high - low) : 0.5) * (HEIGHT - INSET.top - INSET.bottom - 14);

  const dots = $derived.by(() => {
    const days = first && last ? daysBetween(first.day, last.day) : 0;
    return points.map(({ day, weight }, index) => {
      const share =
        first && days ? daysBetween(first.day, day) / days : index / (points.length - 1);
      return [INSET.x + share * (width - 2 * INSET.x), y(weight)];
    });
  });
</script>

{#if first && last}
  {@const change = last.weight - first.weight}
  <figure class="card padded">
    <figcaption>
      <b>{formatWeight(last.weight, unit)}</b>
      <small>
        {change
          ? `${change > 0 ? 'up' : 'down'} ${formatWeight(Math.abs(change), unit)}`
          : 'unchanged'} since {formatDay(first.day)}
      </small>
    </figcaption>
    <div bind:clientWidth={width}>
      <svg
        height={HEIGHT}
        role="img"
        aria-label="Weight chart: from {formatWeight(first.weight, unit)} to {formatWeight(
          last.weight,
          unit
        )}"
      >
        <polygon points="{INSET.x},{HEIGHT} {dots.join(' ')} {width - INSET.x},{HEIGHT}" />
        {#each new Set([high, low]) as weight (weight)}
          <line x2={width} y1={y(weight)} y2={y(weight)} />
          <text x={INSET.x + 8} y={y(weight) + (weight === high ? -8 : 16)}>
            {formatWeight(weight, unit)}
          </text>
        {/each}
        <polyline points={dots.join(' ')} />
        {#each dots.length <= 40 ? dots : [] as [cx, cy], index (index)}<circle
            {cx}
            {cy}
            r="4"
          />{/each}
      </svg>
    </div>
    <div class="cluster apart">
      <small>{formatDay(first.day)}</small><small>{formatDay(last.day)}</small>
    </div>
  </figure>
{/if}

<style>
  b {
    margin-right: var(--s1);
    font: 620 1.75rem var(--display);
  }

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
