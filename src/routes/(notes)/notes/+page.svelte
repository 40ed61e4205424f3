<script lang="ts">
  import { note, type Note } from '$lib/collections/notes/kinds';
  import { groupBy } from '$lib/model/groups';
  import { useApp } from '$lib/ui/app.svelte';
  import ListPage from '$lib/ui/list/ListPage.svelte';
  import { today } from '$lib/ui/today';
  import Calendar from './Calendar.svelte';
  import Today from './Today.svelte';

  const app = useApp();

  // In a shared space too, the day and the streak are one's own.
  const all = $derived(app.listing(note).records as readonly Note[]);
  const own = $derived(
    groupBy(
      all.filter((one) => app.isMine(one)),
      ({ fields }) => fields.date
    )
  );
  const days = $derived(groupBy(all, ({ fields }) => fields.date));
</script>

<ListPage kind={note} filters={{ day: ({ fields }, day) => fields.date === day }}>
  {#snippet overview(query)}
    <div class="overview">
      <Today notes={own.get(today()) ?? []} days={own} />
      {#if all.length}<Calendar {days} {query} />{/if}
    </div>
  {/snippet}
</ListPage>

<style>
  .overview {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 20rem), 1fr));
    gap: var(--s4);
  }
</style>
