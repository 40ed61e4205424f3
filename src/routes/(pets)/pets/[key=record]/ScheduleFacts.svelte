<script lang="ts">
  import type { Timetable } from '$lib/collections/pets/care/timetable';
  import { courseInWords, ruleInWords, stepsInWords } from '$lib/collections/pets/care/words';
  import { deviceZone } from '$lib/model/zones';

  /** What a schedule says, for its card and for the care sheet. */
  const { timetable }: { timetable: Timetable } = $props();

  const { rule, now, schedule } = $derived(timetable);
</script>

<p><bdi>{[rule.dose, ruleInWords(rule, now, deviceZone())].filter(Boolean).join(' · ')}</bdi></p>
{#each stepsInWords(rule) as step (step)}<p><bdi>{step}</bdi></p>{/each}
{#if schedule.fields.instructions}<p dir="auto">{schedule.fields.instructions}</p>{/if}
<small>{courseInWords(rule)}</small>

<style>
  p {
    white-space: pre-wrap;
  }
</style>
