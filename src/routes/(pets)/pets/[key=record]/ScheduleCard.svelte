<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Play from '@lucide/svelte/icons/play';
  import Plus from '@lucide/svelte/icons/plus';
  import { v7 as newId } from 'uuid';
  import { changeOperations } from '$lib/collections/pets/care/changes';
  import type { History } from '$lib/collections/pets/care/doses';
  import { timeOf } from '$lib/collections/pets/care/log';
  import { isFixed } from '$lib/collections/pets/care/recurrence';
  import { supplyOf } from '$lib/collections/pets/care/supply';
  import { Timetable } from '$lib/collections/pets/care/timetable';
  import { supplyInWords, whenInWords } from '$lib/collections/pets/care/words';
  import { formatDay } from '$lib/model/calendar';
  import { dayAt, deviceZone } from '$lib/model/zones';
  import { useApp } from '$lib/ui/app.svelte';
  import Badge from '$lib/ui/record/Badge.svelte';
  import { mayRecord, type Care } from '../../care/rows';
  import LineChart from './LineChart.svelte';
  import ScheduleFacts from './ScheduleFacts.svelte';

  interface Props {
    care: Care;
    history: History;
    onedit: () => void;
    onextra: () => void;
  }
  const { care, history, onedit, onextra }: Props = $props();
  const app = useApp();
  const id = $props.id();

  /** More would be too close together to tell apart. */
  const MOST_READINGS = 120;
  const zone = deviceZone();
  const { timetable, pet } = $derived(care);
  const { schedule, now } = $derived(timetable);
  const { name, paused, measure = 'Reading' } = $derived(schedule.fields);
  const supply = $derived(supplyOf(timetable));
  const state = $derived.by(() => {
    if (paused || pet.fields.archived) return paused ? 'Paused' : 'Nothing is due';
    if (timetable.rule.repeat === 'needed') return timetable.isOnOffer() ? '' : 'Not running';
    const next = timetable.next();
    if (!next) return 'Finished';
    return `${next.at < now ? 'Was due' : 'Next'} ${whenInWords(now, next.at, zone)}`;
  });
  const readings = $derived(
    timetable.log
      .all()
      .flatMap((entry) => {
        const { reading: value } = entry.fields;
        return value === undefined ? [] : { x: timeOf(entry), value };
      })
      .slice(-MOST_READINGS)
  );

  function togglePause(): void {
    const current = new Timetable(app.reader, schedule, Date.now());
    const wanted = { ...schedule.fields, paused: paused ? undefined : true };
    const ops = changeOperations(current, schedule.fields, wanted, newId);
    void app.act(ops, `${paused ? 'Resumed' : 'Paused'} “${name}”.`);
  }
</script>

<article class="card padded stack" aria-labelledby={id}>
  <header>
    <Badge record={schedule} />
    <div>
      <h3 {id}><bdi>{name}</bdi></h3>
      <small>{state}</small>
    </div>
  </header>
  <div><ScheduleFacts {timetable} /></div>
  {#if schedule.reviews && app.mayChange(schedule)}
    <p class="note warn">Two devices changed this at once. <a href="/sync">Review</a></p>
  {/if}
  <p class="cluster counts">
    <span><b>{history.given.toLocaleString()}</b> given</span>
    {#if history.missed || isFixed(timetable.rule)}<span>
        <b>{history.missed.toLocaleString()}</b> missed
      </span>{/if}
    {#if history.skipped}<span><b>{history.skipped.toLocaleString()}</b> skipped</span>{/if}
    {#if supply && !supply.isLow}<span>{supplyInWords(schedule, supply, now, zone)}</span>{/if}
  </p>
  {#if supply?.isLow}
    <p class="note warn"><b>Running low.</b> {supplyInWords(schedule, supply, now, zone)}.</p>
  {/if}
  {#if readings.length > 1}
    <figure>
      <figcaption>
        <bdi>{measure}</bdi>: <b>{readings.at(-1)?.value.toLocaleString()}</b>
      </figcaption>
      <LineChart
        name={measure}
        points={readings}
        inWords={(value) => value.toLocaleString()}
        xInWords={(instant) => formatDay(dayAt(instant, zone))}
      />
    </figure>
  {/if}
  {#if mayRecord(care)}
    <div class="cluster buttons screen-only">
      {#if app.mayChange(schedule)}
        <button class="button quiet" aria-describedby={id} onclick={onedit}>
          <Pencil />Change
        </button>
        <button class="button quiet" aria-describedby={id} onclick={togglePause}>
          {#if paused}<Play />Resume{:else}<Pause />Pause{/if}
        </button>
      {/if}
      <button class="button quiet" aria-describedby={id} onclick={onextra}>
        <Plus />Add entry
      </button>
    </div>
  {/if}
</article>

<style>
  article {
    gap: var(--s3);
  }

  header {
    display: flex;
    align-items: center;
    gap: var(--s3);
    line-height: 1.3;
  }

  .counts {
    gap: 0 var(--s4);
  }

  .buttons {
    gap: 0;
    margin: calc(-1 * var(--s1)) calc(-1 * var(--s3)) calc(-1 * var(--s2));
  }

  .buttons .button {
    gap: var(--s1);
  }
</style>
