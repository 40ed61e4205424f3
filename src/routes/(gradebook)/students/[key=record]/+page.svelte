<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { course, student } from '$lib/collections/gradebook/kinds';
  import { useApp } from '$lib/ui/app.svelte';
  import Details from '$lib/ui/record/Details.svelte';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import RecordPage from '$lib/ui/record/RecordPage.svelte';
  import { byName } from '$lib/ui/record/display';
  import Section from '$lib/ui/Section.svelte';
  import CourseGrades from './CourseGrades.svelte';

  const app = useApp();
</script>

<RecordLoader kind={student}>
  {#snippet children(record)}
    <RecordPage hasDetails {record}>
      <Details {record} />
      <Section title="Courses">
        {#snippet actions()}
          {#if app.mayCreate(course)}
            <a class="button quiet" href="/courses/new?students={record.id}"><Plus />Add course</a>
          {/if}
        {/snippet}
        {#each byName(app.reader.referring(course, 'students', record.id)) as one (one.id)}
          <CourseGrades course={one} student={record} />
        {:else}
          <p class="note muted">No courses yet.</p>
        {/each}
      </Section>
    </RecordPage>
  {/snippet}
</RecordLoader>
