<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Plus from '@lucide/svelte/icons/plus';
  import { gridOf, gridTable } from '$lib/collections/gradebook/grid';
  import { assignment, course, student, type Course } from '$lib/collections/gradebook/kinds';
  import { counted } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import Picker, { type Picked } from '$lib/ui/form/Picker.svelte';
  import { Query } from '$lib/ui/query.svelte';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import PartDialog from '$lib/ui/record/PartDialog.svelte';
  import RecordPage from '$lib/ui/record/RecordPage.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { exportTable } from '$lib/ui/transfer/exports';
  import GradeGrid from './GradeGrid.svelte';

  const app = useApp();
  const query = new Query();

  const open = (key: string): void => query.set({ [assignment.name]: key });

  function enrol({ id }: Course, { id: joining, creation }: Picked): void {
    void app.act([...creation, { op: 'add', id, field: 'students', values: [joining] }]);
  }
</script>

<RecordLoader kind={course}>
  {#snippet children(record)}
    {@const grid = gridOf(app.reader, record)}
    {@const { rows, columns } = grid}
    <RecordPage
      {record}
      lead="{counted(rows.length, 'student')} · {counted(columns.length, 'assignment')}"
    >
      {#snippet more()}
        <button
          class="button quiet"
          onclick={() => exportTable(app, record.fields.name, gridTable(grid))}
        >
          <Download />Grid as CSV
        </button>
      {/snippet}

      <Section title="Grades">
        {#snippet actions()}
          {#if app.mayCreate(assignment, record)}
            <button class="button quiet" onclick={() => open('new')}><Plus />Add assignment</button>
          {/if}
        {/snippet}
        {#if rows.length || columns.length}<GradeGrid {grid} onopen={open} />{/if}
        {#if !rows.length || !columns.length}
          <p class="note muted">
            Add students and assignments, and each pair gets a cell for its grade.
          </p>
        {/if}
        {#if app.mayChange(record)}
          <div class="screen-only">
            <Picker
              kind={student}
              label="Add student"
              creates
              folded
              remarkOn={({ id }) =>
                record.fields.students?.includes(id) ? 'Already in this course' : undefined}
              onpick={(picked) => enrol(record, picked)}
            />
          </div>
        {/if}
      </Section>
    </RecordPage>
    <PartDialog kind={assignment} preset={{ course: record.id }} {query} />
  {/snippet}
</RecordLoader>
