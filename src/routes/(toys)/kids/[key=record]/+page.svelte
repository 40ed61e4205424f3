<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Plus from '@lucide/svelte/icons/plus';
  import { stageAfter, toysByFit } from '$lib/collections/toys/fit';
  import { kid, toy, type Kid, type Toy } from '$lib/collections/toys/kinds';
  import { editOperations } from '$lib/model/recreate';
  import { useApp } from '$lib/ui/app.svelte';
  import Rows from '$lib/ui/list/Rows.svelte';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import RecordPage from '$lib/ui/record/RecordPage.svelte';
  import { byName, valueInWords } from '$lib/ui/record/display';
  import Section from '$lib/ui/Section.svelte';

  const app = useApp();

  const { choices: stages } = kid.fields.stage;
  const SHELVES = [
    { fit: 'now', title: 'Fit now', none: 'Nothing suits this stage yet.' },
    { fit: 'ahead', title: 'Lie ahead', none: 'Nothing is waiting in the cupboard.' },
    { fit: 'outgrown', title: 'Outgrown', none: 'Nothing to pass on yet.' }
  ] as const;

  const summaryOf = (one: Toy): string =>
    [
      stages[one.fields.stage],
      valueInWords(app.reader, toy.fields.categories, app.collections.shownOf(one).categories)
    ]
      .filter(Boolean)
      .join(' · ');

  function moveUp({ id, fields }: Kid, stage: string): void {
    const after = { ...fields, stage };
    void app.act(
      editOperations(kid, id, fields, after),
      `${fields.name} has moved up a stage.`,
      editOperations(kid, id, after, fields)
    );
  }
</script>

<RecordLoader kind={kid}>
  {#snippet children(record)}
    {@const { stage } = record.fields}
    {@const next = stageAfter(stage)}
    {@const toys = toysByFit(app.reader, record)}
    <RecordPage {record} lead={stages[stage]}>
      {#snippet actions()}
        {#if app.mayCreate(toy, record)}
          <a class="button" href="/toys/new?kid={record.id}&stage={stage}"><Plus />Add toy</a>
        {/if}
      {/snippet}
      {#snippet more()}
        {#if next && app.mayChange(record)}
          <button class="button quiet" onclick={() => moveUp(record, next)}>
            <ArrowUp />Move up to {stages[next]?.toLowerCase()}
          </button>
        {/if}
      {/snippet}
      {#each SHELVES as { fit, title, none } (fit)}
        <Section {title}><Rows records={byName(toys[fit])} {none} {summaryOf} /></Section>
      {/each}
    </RecordPage>
  {/snippet}
</RecordLoader>
