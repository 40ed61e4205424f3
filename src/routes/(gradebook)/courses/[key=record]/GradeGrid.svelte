<script lang="ts">
  import { SvelteMap } from 'svelte/reactivity';
  import { averageInWords } from '$lib/collections/gradebook/averages';
  import type { Grid } from '$lib/collections/gradebook/grid';
  import type { RecordId } from '$lib/model/record';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import GradeCell from './GradeCell.svelte';
  import { moveFocus } from './keys';

  /** @prop onopen is called with an assignment that is to be edited. */
  const { grid, onopen }: { grid: Grid; onopen: (id: RecordId) => void } = $props();
  const app = useApp();

  /** By the id of the cell. They are shown under the grid, since a cell has no room. */
  const problems = new SvelteMap<string, string>();

  const leftOut = $derived(grid.columns.filter(({ isLeftOut }) => isLeftOut));
  /** A phone's number pad has no letters. */
  let wantsLetters = $state(false);
</script>

<div class="card frame">
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions (the keys are those of its inputs) -->
  <table onkeydown={moveFocus}>
    <thead>
      <tr>
        <th scope="col">Student</th>
        {#each grid.columns as { assignment } (assignment.id)}
          {@const { name, outOf } = assignment.fields}
          <th scope="col">
            <button disabled={!app.mayChange(assignment)} onclick={() => onopen(assignment.id)}>
              <bdi>{name}</bdi>
              {#if outOf}<small>out of {outOf}</small>{/if}
            </button>
          </th>
        {/each}
        <th scope="col" class="average">Average</th>
      </tr>
    </thead>
    <tbody>
      {#each grid.rows as { student, grades, average } (student.id)}
        <tr>
          <th scope="row">
            <a href={addressOf(app.reader, student)}><bdi>{student.fields.name}</bdi></a>
          </th>
          {#each grid.columns as { assignment }, index (assignment.id)}
            <td>
              <GradeCell {student} {assignment} record={grades[index]} {problems} {wantsLetters} />
            </td>
          {/each}
          <td class="average">{averageInWords(average, grid.inPercent)}</td>
        </tr>
      {/each}
    </tbody>
    <tfoot>
      <tr>
        <th scope="row">Average</th>
        {#each grid.columns as { assignment, average } (assignment.id)}<td>
            {averageInWords(average)}
          </td>{/each}
        <td class="average"></td>
      </tr>
    </tfoot>
  </table>
</div>
<label class="tick letters screen-only">
  <input type="checkbox" bind:checked={wantsLetters} />Keyboard with letters
</label>
{#each leftOut as { assignment } (assignment.id)}
  <p class="note warn">
    “<bdi>{assignment.fields.name}</bdi>” has no “Out of”, so the percentages leave it out.
  </p>
{/each}
{#each problems as [id, problem] (id)}
  <p class="problem" id="{id}-problem" role="alert">{problem}</p>
{:else}
  <small class="screen-only">
    Type points, a letter such as B+, or “absent”. Enter and the arrow keys save and move on.
    Averages leave out blanks and absences, and letters where there are points.
  </small>
{/each}

<style>
  .frame {
    max-height: 75dvh;
    overflow: auto;
    /* A focused cell must not end up under the names or the headings. */
    scroll-padding: 4.5rem 5rem 3rem 7.5rem;
  }

  table {
    width: 100%;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
    text-align: center;
    overflow-wrap: break-word;
  }

  th,
  td {
    min-width: 3.5rem;
    height: var(--target);
    padding: 0;
    border: solid var(--line);
    border-width: 0 1px 1px 0;
    background: var(--card);
    font-size: 0.9375rem;
    line-height: 1.2;
  }

  th {
    font-weight: 600;
  }

  thead th,
  tfoot :is(th, td),
  .average {
    background: var(--accent-soft);
    font-weight: 600;
  }

  thead,
  tfoot {
    position: sticky;
    top: 0;
    bottom: 0;
    z-index: 2;
  }

  tr > :first-child {
    position: sticky;
    left: 0;
    z-index: 1;
    max-width: 7.5rem;
    padding-inline: var(--s3) var(--s2);
    text-align: left;
  }

  .average {
    position: sticky;
    right: 0;
    box-shadow: -1px 0 var(--line);
    padding-inline: var(--s2);
    border-right: 0;
    white-space: nowrap;
  }

  tfoot :is(th, td) {
    border-bottom: 0;
  }

  tbody tr:focus-within th {
    box-shadow: inset 3px 0 var(--accent);
  }

  a {
    display: block;
    padding-block: var(--s1);
    color: inherit;
    text-decoration: none;
  }

  button {
    width: 100%;
    max-width: 9rem;
    min-height: var(--target);
    padding: var(--s2);
    outline-offset: -2px;
  }

  button:enabled:hover,
  a:hover {
    text-decoration: underline;
  }

  button small {
    display: block;
    font-weight: 400;
    white-space: nowrap;
  }

  @media (pointer: fine) {
    .letters {
      display: none;
    }
  }

  @media print {
    .frame {
      max-height: none;
      overflow: visible;
    }
  }
</style>
