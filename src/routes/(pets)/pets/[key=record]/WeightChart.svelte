<script lang="ts">
  import { formatWeight, type WeightSeries } from '$lib/collections/pets/weight';
  import { addDays, daysBetween, formatDay } from '$lib/model/calendar';
  import LineChart from './LineChart.svelte';

  const { series }: { series: WeightSeries } = $props();

  const { unit, points } = $derived(series);
  const [first, last] = $derived([points[0], points.at(-1)]);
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
    <LineChart
      name="Weight"
      points={points.map(({ day, weight }) => ({ x: daysBetween(first.day, day), value: weight }))}
      inWords={(weight) => formatWeight(weight, unit)}
      xInWords={(days) => formatDay(addDays(first.day, days))}
    />
  </figure>
{/if}

<style>
  b {
    margin-right: var(--s1);
    font: 620 1.75rem var(--display);
  }
</style>
