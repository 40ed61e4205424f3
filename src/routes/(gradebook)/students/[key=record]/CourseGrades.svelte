<script lang="ts">
  import { averageInWords } from '$lib/collections/gradebook/averages';
  import { gridOf } from '$lib/collections/gradebook/grid';
  import { grade, type Course, type Student } from '$lib/collections/gradebook/kinds';
  import { formatValue } from '$lib/model/fields';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';

  /** One student's row of a course's grid, stood on end. */
  const { course, student }: { course: Course; student: Student } = $props();
  const app = useApp();

  const { columns, rows, inPercent } = $derived(gridOf(app.reader, course));
  const row = $derived(rows.find((one) => one.student.id === student.id));
</script>

<div class="card divided">
  <div class="line">
    <h3><a href={addressOf(app.reader, course)}><bdi>{course.fields.name}</bdi></a></h3>
    <p><small>Average</small> <b class="average">{averageInWords(row?.average, inPercent)}</b></p>
  </div>
  {#each columns as { assignment, isLeftOut }, index (assignment.id)}
    {@const { name, outOf } = assignment.fields}
    {@const score = row?.grades[index]?.fields.score}
    <dl class="line">
      <dt><bdi>{name}</bdi></dt>
      <dd>
        <b>{formatValue(grade.fields.score, score) || '–'}</b>
        {#if typeof score === 'number' && (outOf || isLeftOut)}
          <small>{outOf ? `out of ${outOf}` : 'not in average'}</small>
        {/if}
      </dd>
    </dl>
  {/each}
</div>

<style>
  .line {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--s4);
    min-height: var(--target);
    padding: var(--s1) var(--s4);
  }

  .line > :last-child {
    flex: none;
    font-variant-numeric: tabular-nums;
  }

  a {
    display: block;
    padding-block: var(--s3);
  }

  .average {
    color: var(--accent);
    font: 620 1.25rem var(--display);
  }
</style>
